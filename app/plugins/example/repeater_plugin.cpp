// A whole link plugin, to copy from. It repeats one line at a steady rate.

#include <watchdeck/link_plugin.h>

#include <QTimer>

using namespace watchdeck::plugin;

class RepeaterLink : public Link {
public:
    RepeaterLink(const QVariantMap& settings, LinkSink& sink)
        : m_sink(sink)
        , m_line(settings["line"].toString().toUtf8() + "\r\n")
    {
        m_timer.setInterval(qRound(settings["interval_s"].toDouble() * 1000));
        m_timer.callOnTimeout([this] { m_sink.receive({}, m_line); });
    }

    void start() override
    {
        m_sink.setState(State::Connected, "Repeating");
        m_timer.start();
    }

private:
    LinkSink& m_sink;
    QByteArray m_line;
    QTimer m_timer;
};

class RepeaterPlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "repeater"; }
    QString title() const override { return tr("Repeater"); }
    QString description() const override { return tr("Repeats one line, as an example."); }

    QList<Field> fields() const override
    {
        return {
            {"line", tr("Line"), Field::Kind::Text, "$HEHDT,90.0,T*16", tr("What is repeated.")},
            {"interval_s",
             tr("Interval (s)"),
             Field::Kind::Number,
             1,
             {},
             {{hint::kMinimum, 0.01}, {hint::kMaximum, 3600}}},
        };
    }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        if (settings["line"].toString().contains('\n')) {
            return {{"line", tr("must be a single line")}};
        }
        return {};
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<RepeaterLink>(settings, sink);
    }
};

#include "repeater_plugin.moc"
