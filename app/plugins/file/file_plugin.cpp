#include "app/plugins/common/retry.h"
#include "app/plugins/file/followed_file.h"

#include <watchdeck/link_plugin.h>

#include <QElapsedTimer>

namespace watchdeck::plugin {
namespace {

class FileLink : public Link {
public:
    FileLink(const QVariantMap& settings, LinkSink& sink)
        : m_sink(sink)
        , m_path(settings["path"].toString())
        , m_linesPerS(settings["lines_per_s"].toDouble())
        , m_loops(settings["loop"].toBool())
        , m_skipsOld(settings["from_end"].toBool())
    {
        m_timer.setSingleShot(true);
        m_timer.callOnTimeout([this] { step(); });
        m_clock.start();
    }

    void start() override
    {
        // A file that appears later holds nothing old.
        const bool skips = std::exchange(m_skipsOld, false);
        m_file.emplace(m_path);
        if (!m_file->error().isEmpty()) {
            fail();
            return;
        }
        if (skips) {
            m_file->skipToEnd();
        }
        m_sink.setState(State::Connected, m_path);
        m_timer.start(0);
    }

private:
    static constexpr int kPollMs = 50;
    static constexpr int kWaitMs = 10;
    /// Rotation leaves the path empty for a moment, and the old file still being written.
    static constexpr int kPollsBeforeLeaving = 10;

    void step()
    {
        if (!m_sink.hasRoom()) {
            m_timer.start(kWaitMs);
            return;
        }
        if (m_unsent.isEmpty()) {
            if (m_file->wasRewritten()) {
                reopen();
                return;
            }
            m_unsent = m_file->read();
        }
        if (m_unsent.isEmpty()) {
            reachEnd();
            return;
        }
        m_retry.succeeded();
        m_pollsSinceReplaced = 0;
        if (const qsizetype size = m_linesPerS > 0 ? dueBytes() : m_unsent.size(); size > 0) {
            m_sink.receive({}, QByteArrayView(m_unsent).first(size));
            m_unsent.remove(0, size);
        }
        m_timer.start(m_unsent.isEmpty() ? 0 : kWaitMs);
    }

    /// Spends the lines that the pace has earned; a pause earns no burst.
    qsizetype dueBytes()
    {
        const double earned = m_linesPerS * static_cast<double>(m_clock.restart()) / 1000;
        m_dueLines = std::min(m_dueLines + earned, 1 + m_linesPerS / 4);
        qsizetype size = 0;
        for (; size < m_unsent.size() && m_dueLines >= 1; ++size) {
            const bool isEnd = m_unsent.at(size) == '\n' || m_unsent.at(size) == '\r';
            m_dueLines -= isEnd && m_isInLine ? 1 : 0;
            m_isInLine = !isEnd;
        }
        return size;
    }

    void reachEnd()
    {
        if (!m_file->error().isEmpty()) {
            m_sink.endStream({});
            fail();
        } else if (m_loops ||
                   (m_file->wasReplaced() && ++m_pollsSinceReplaced > kPollsBeforeLeaving)) {
            reopen();
        } else {
            m_timer.start(kPollMs);
        }
    }

    void reopen()
    {
        m_sink.endStream({});
        m_dueLines -= std::exchange(m_isInLine, false) ? 1 : 0;
        m_pollsSinceReplaced = 0;
        start();
        if (m_timer.isActive()) {
            m_timer.start(kPollMs);
        }
    }

    void fail()
    {
        m_sink.setState(State::Down, m_path + ": " + m_file->error());
        m_file.reset();
        m_retry.schedule();
    }

    LinkSink& m_sink;
    QString m_path;
    double m_linesPerS;
    bool m_loops;
    bool m_skipsOld;
    std::optional<FollowedFile> m_file;
    QByteArray m_unsent;
    double m_dueLines = 1;
    bool m_isInLine = false;
    int m_pollsSinceReplaced = 0;
    QElapsedTimer m_clock;
    QTimer m_timer;
    Retry m_retry{[this] { start(); }};
};

} // namespace

class FilePlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "file"; }
    QString title() const override { return tr("File"); }
    QString description() const override
    {
        return tr("A log that another program is writing. Its lines count as live traffic.");
    }

    QList<Field> fields() const override
    {
        using enum Field::Kind;
        return {{"path",
                 tr("File"),
                 Path,
                 {},
                 tr("It is followed as it grows or is rotated."),
                 {{hint::kRequired, true}}},
                {"from_end", tr("Skip what the file already holds"), Flag, false,
                 tr("Otherwise each start reads all of it again, and its old calls alarm again.")},
                {"lines_per_s",
                 tr("Lines a second"),
                 Number,
                 0,
                 tr("0 reads as fast as the watch can take them."),
                 {{hint::kAdvanced, true}, {hint::kMinimum, 0}, {hint::kMaximum, 1e6}}},
                {"loop", tr("Start again at the end"), Flag, false, {}, {{hint::kAdvanced, true}}}};
    }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        if (settings["loop"].toBool() && settings["from_end"].toBool()) {
            return {{"loop", tr("cannot be combined with skipping what the file holds")}};
        }
        return {};
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<FileLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "file_plugin.moc"
