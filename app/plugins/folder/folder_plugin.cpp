#include "app/plugins/folder/scanner.h"

#include <watchdeck/documents.h>

#include <QDir>
#include <QTimer>

namespace watchdeck::plugin {
namespace {

class FolderLink : public Link, public GatewayLink {
public:
    FolderLink(const QVariantMap& settings, LinkSink& sink)
        : m_sink(sink)
        , m_documents(static_cast<DocumentSink*>(sink.extension(DocumentSink::kName)))
        , m_settings{settings["path"].toString(), settings["ledger"].toString(),
                     qRound64(settings["wait_s"].toDouble() * 1000)}
    {
        if (m_settings.ledger.isEmpty()) {
            m_settings.ledger = QDir(m_settings.folder).absoluteFilePath(".watchdeck-read");
        }
        m_pause.setSingleShot(true);
        m_pause.callOnTimeout([this] { ask(); });
        m_patience.setSingleShot(true);
        m_patience.callOnTimeout([this] { fail(QObject::tr("it does not answer")); });
    }

    void start() override
    {
        if (m_documents == nullptr) {
            fail(QObject::tr("a folder carries only the protocol \"sit185\""));
            return;
        }
        m_scanner = m_thread.start<Scanner>(m_settings, [this](const Scan& scan) { take(scan); });
        ask();
    }

    void* extension(const char* name) override
    {
        return qstrcmp(name, GatewayLink::kName) == 0 ? static_cast<GatewayLink*>(this) : nullptr;
    }

    void settle(Receipt receipt, bool isStored) override
    {
        const auto [name, stamp] = m_unsettled.take(receipt);
        const auto tell = [scanner = m_scanner, name = name, stamp = stamp, isStored] {
            scanner->settle(name, stamp, isStored);
        };
        QMetaObject::invokeMethod(m_scanner, tell);
    }

    void submit(const Parcel& /*parcel*/) override {}

private:
    static constexpr int kPauseMs = 200;
    static constexpr int kPatienceMs = 10'000;

    void ask()
    {
        if (!m_sink.hasRoom()) {
            m_pause.start(kPauseMs);
            return;
        }
        m_patience.start(kPatienceMs);
        QMetaObject::invokeMethod(m_scanner, [scanner = m_scanner] { scanner->scan(); });
    }

    void take(const Scan& scan)
    {
        m_patience.stop();
        m_pause.start(scan.files.isEmpty() ? kPauseMs : kPauseMs / 10);
        if (!scan.error.isEmpty()) {
            fail(scan.error);
            return;
        }
        m_sink.setState(State::Connected, m_settings.folder);
        if (!scan.trouble.isEmpty()) {
            m_sink.reportProblem(
                QObject::tr("The list of files read cannot be kept; set \"ledger\". %1")
                    .arg(scan.trouble));
        }
        for (const DroppedFile& file : scan.files) {
            m_unsettled.insert(m_documents->deliverDocument(file.name, file.bytes, file.failure),
                               {file.name, file.stamp});
        }
    }

    void fail(const QString& cause)
    {
        m_sink.setState(State::Down, m_settings.folder + ": " + cause);
    }

    LinkSink& m_sink;
    DocumentSink* m_documents;
    Scanner::Settings m_settings;
    QHash<Receipt, std::pair<QString, QString>> m_unsettled; ///< Name and stamp.
    QTimer m_pause;
    QTimer m_patience;
    Scanner* m_scanner = nullptr;
    SideThread m_thread;
};

} // namespace

class FolderPlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "folder"; }
    QString title() const override { return tr("Folder of SIT 185 alerts"); }
    QString description() const override
    {
        return tr("A folder into which alerts from a mission control centre are dropped as files.");
    }

    QList<Field> fields() const override
    {
        using enum Field::Kind;
        return {{"path",
                 tr("Folder"),
                 Path,
                 {},
                 tr("Its files are read once, and left where they are."),
                 {{hint::kRequired, true}}},
                {"wait_s",
                 tr("Wait for an unfinished file (s)"),
                 Number,
                 5,
                 tr("A file with no END OF MESSAGE is read as it is after this long."),
                 {{hint::kAdvanced, true}, {hint::kMinimum, 0}, {hint::kMaximum, 600}}},
                {"ledger",
                 tr("List of files read"),
                 Path,
                 {},
                 tr("By default it is .watchdeck-read in the folder. Each station needs its own."),
                 {{hint::kAdvanced, true}}}};
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<FolderLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "folder_plugin.moc"
