#include "app/plugins/common/retry.h"

#include <watchdeck/link_plugin.h>

#include <QCoreApplication>
#include <QGeoPositionInfoSource>

#include <cmath>

namespace watchdeck::plugin {
namespace {

QString degreesAndMinutes(double degrees, int width, char positive, char negative)
{
    // Rounded as a whole, so that 59.999999' carries into the degrees.
    constexpr qint64 kPerMinute = 100'000;
    const qint64 units = qRound64(std::abs(degrees) * 60 * kPerMinute);
    return QString::asprintf("%0*lld%02lld.%05lld,%c", width, units / (60 * kPerMinute),
                             units / kPerMinute % 60, units % kPerMinute,
                             degrees < 0 ? negative : positive);
}

QByteArray toRmc(const QGeoPositionInfo& fix)
{
    constexpr double kKnotsPerMetrePerS = 3600.0 / 1852;
    const auto number = [](double value) {
        return std::isfinite(value) ? QString::number(value, 'f', 1) : QString();
    };
    const QDateTime time = fix.timestamp().toUTC();
    const QStringList fields{
        "GPRMC",
        time.toString("HHmmss.zzz"),
        "A",
        degreesAndMinutes(fix.coordinate().latitude(), 2, 'N', 'S'),
        degreesAndMinutes(fix.coordinate().longitude(), 3, 'E', 'W'),
        number(fix.attribute(QGeoPositionInfo::GroundSpeed) * kKnotsPerMetrePerS),
        number(std::fmod(std::round(fix.attribute(QGeoPositionInfo::Direction) * 10), 3600) / 10),
        time.toString("ddMMyy"),
        "",
        "",
        "A"};
    const QByteArray body = fields.join(',').toLatin1();
    char checksum = 0;
    for (const char byte : body) {
        checksum = static_cast<char>(checksum ^ byte);
    }
    return '$' + body + '*' + QByteArray(1, checksum).toHex().toUpper() + "\r\n";
}

class PositioningLink : public Link {
    Q_DECLARE_TR_FUNCTIONS(PositioningLink)

public:
    PositioningLink(const QVariantMap& settings, LinkSink& sink)
        : m_sink(sink)
        , m_name(settings["source"].toString())
    {
        for (const QString& entry : settings["parameters"].toStringList()) {
            m_parameters[entry.section('=', 0, 0).trimmed()] = entry.section('=', 1).trimmed();
        }
        // Some sources say nothing when their device goes, so a silent one is opened afresh.
        m_silence.setSingleShot(true);
        m_silence.setInterval(qRound(settings["timeout_s"].toDouble() * 1000));
        m_silence.callOnTimeout([this] { fail(tr("No position")); });
    }

    void start() override
    {
        m_source.reset();
        m_source.reset(QGeoPositionInfoSource::createSource(m_name, m_parameters, nullptr));
        if (!m_source) {
            fail(QGeoPositionInfoSource::availableSources().contains(m_name)
                     ? tr("The source cannot be opened; check its parameters")
                     : tr("No such position source is installed"));
            return;
        }
        QObject::connect(m_source.get(), &QGeoPositionInfoSource::positionUpdated, &m_context,
                         [this](const QGeoPositionInfo& fix) { deliver(fix); });
        QObject::connect(m_source.get(), &QGeoPositionInfoSource::errorOccurred, &m_context,
                         [this](QGeoPositionInfoSource::Error error) {
                             if (error == QGeoPositionInfoSource::AccessError) {
                                 fail(tr("Access was refused"));
                             } else if (error != QGeoPositionInfoSource::UpdateTimeoutError) {
                                 fail(tr("The source has stopped"));
                             }
                         });
        m_silence.start();
        m_source->setPreferredPositioningMethods(
            QGeoPositionInfoSource::SatellitePositioningMethods);
        m_source->startUpdates();
    }

private:
    void deliver(const QGeoPositionInfo& fix)
    {
        if (fix.coordinate().isValid()) {
            m_retry.succeeded();
            m_silence.start();
            m_sink.setState(State::Connected, m_name);
            m_sink.receive({}, toRmc(fix));
        }
    }

    void fail(const QString& cause)
    {
        m_silence.stop();
        m_sink.setState(State::Down, m_name + ": " + cause);
        m_retry.schedule();
    }

    LinkSink& m_sink;
    QString m_name;
    QVariantMap m_parameters;
    std::unique_ptr<QGeoPositionInfoSource> m_source;
    QTimer m_silence;
    Retry m_retry{[this] { start(); }};
    QObject m_context; ///< Destroyed first, so that the closing source calls nothing here.
};

} // namespace

class PositioningPlugin : public QObject, public LinkPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/metadata.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin)

public:
    QString type() const override { return "positioning"; }
    QString title() const override { return tr("This computer's position"); }
    QString description() const override
    {
        return tr("Own ship's position from a Qt Positioning source.");
    }

    QList<Field> fields() const override
    {
        using enum Field::Kind;
        return {{"source",
                 tr("Source"),
                 Choice,
                 {},
                 tr("Some sources, such as geoclue2, may ask a service on the internet."),
                 {{hint::kRequired, true}}},
                {"parameters",
                 tr("Parameters"),
                 List,
                 {},
                 tr("For the source, each as name=value."),
                 {{hint::kExample, "nmea.source=serial:/dev/ttyUSB0"}}},
                {"timeout_s",
                 tr("Reopen after (s)"),
                 Number,
                 30,
                 tr("With no position for this long, the source is opened again."),
                 {{hint::kAdvanced, true}, {hint::kMinimum, 1}, {hint::kMaximum, 86400}}}};
    }

    QList<plugin::Choice> choices(const QString& /*key*/) const override
    {
        QList<plugin::Choice> found;
        for (const QString& name : QGeoPositionInfoSource::availableSources()) {
            found.append({name, {}});
        }
        return found;
    }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        for (const QString& entry : settings["parameters"].toStringList()) {
            if (entry.indexOf('=') < 1) {
                return {{"parameters", tr("holds \"%1\", which is not name=value").arg(entry)}};
            }
        }
        return {};
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<PositioningLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "positioning_plugin.moc"
