#include "app/plugins/common/gateway_base.h"
#include "app/plugins/common/serial_line.h"
#include "core/codec/base_unit/message.h"

#include <QUuid>

namespace watchdeck::plugin {
namespace {

constexpr auto kSize = static_cast<qsizetype>(base_unit::kMessageBytes);
/// With no position message and no pause in this many bytes, they are judged as they stand.
constexpr qsizetype kMaxGapBytes = 32 * kSize;

/// The bytes have no framing. A position message proves itself wherever it starts, by its fixed
/// bits and ranges. Almost anything passes for a text, so one counts only if it exactly fills the
/// gap between position messages or pauses.
class WiredLink : public Gateway {
    Q_DECLARE_TR_FUNCTIONS(WiredLink)

public:
    WiredLink(const QVariantMap& settings, LinkSink& sink)
        : Gateway(sink)
        , m_unit(settings["unit"].toString())
        , m_line(settings,
                 {.opened = [this] { m_sink.setState(State::Connected, m_line.description()); },
                  .received = [this](const QByteArray& bytes) { receive(bytes); },
                  .lost =
                      [this](const QString& cause) {
                          m_sink.setState(State::Down, cause);
                          finish(Outcome::TryAgain, cause);
                      }})
    {
        for (QTimer* timer : {&m_quiet, &m_sending}) {
            timer->setSingleShot(true);
            timer->setInterval(durationOf(settings["pause_s"]));
        }
        m_quiet.callOnTimeout([this] { takeGap(m_unread.size()); });
        m_sending.callOnTimeout([this] { finish(Outcome::Taken, tr("written to the port")); });
        m_pause = m_sending.intervalAsDuration();
        m_byteTimeS = 10.0 / settings["baud"].toInt();
    }

    void start() override { m_line.open(); }
    void settle(Receipt /*receipt*/, bool /*isStored*/) override {}

    void submit(const Parcel& parcel) override
    {
        m_parcel = parcel.id;
        if (m_line.write(parcel.bytes)) {
            // An order has no length: the pause after it is its end.
            m_sending.start(m_pause + fromSeconds(m_byteTimeS * parcel.bytes.size()));
        } else {
            finish(Outcome::TryAgain, tr("the port is not open"));
        }
    }

private:
    void finish(Outcome outcome, const QString& detail)
    {
        if (const auto id = std::exchange(m_parcel, std::nullopt)) {
            m_station.finish(*id, outcome, detail);
        }
    }

    void receive(const QByteArray& bytes)
    {
        qsizetype at = std::max<qsizetype>(0, m_unread.size() - kSize + 1);
        m_unread += bytes;
        while (at + kSize <= m_unread.size()) {
            const auto found = base_unit::decode(viewOf(m_unread.mid(at, kSize)));
            if (std::holds_alternative<base_unit::PositionMessage>(found.front())) {
                takeGap(std::exchange(at, 0));
                deliver(take(kSize));
            } else if (++at == kMaxGapBytes) {
                takeGap(std::exchange(at, 0));
            }
        }
        m_quiet.start();
    }

    QByteArray take(qsizetype count)
    {
        QByteArray taken = m_unread.first(count);
        m_unread.remove(0, count);
        return taken;
    }

    void takeGap(qsizetype size)
    {
        if (size == 0) {
            return;
        }
        const QByteArray gap = take(size);
        const bool isSound =
            std::ranges::none_of(base_unit::decode(viewOf(gap)), [](const auto& message) {
                return std::holds_alternative<base_unit::BadMessage>(message);
            });
        // Long noise says distress somewhere by chance, so only what is near one message long
        // counts.
        const bool saysDistress =
            size < 2 * kSize && base_unit::urgency(viewOf(gap.left(kSize))) == Urgency::Distress;
        if (isSound || saysDistress) {
            deliver(gap);
        } else {
            m_station.deliver(
                {.bytes = gap,
                 .failure =
                     tr("%1 bytes are no message. Check the cable and the speed").arg(size)});
        }
    }

    void deliver(const QByteArray& bytes)
    {
        // A wire doubles nothing, so equal bytes are a repeat by the unit.
        m_station.deliver({.from = m_unit,
                           .bytes = bytes,
                           .sentAt = QDateTime::currentDateTimeUtc(),
                           .reference = QUuid::createUuid().toString(QUuid::Id128)});
    }

    QString m_unit;
    Duration m_pause{};
    double m_byteTimeS = 0;
    QByteArray m_unread;
    std::optional<qint64> m_parcel;
    QTimer m_quiet;
    QTimer m_sending;
    SerialLine m_line;
};

} // namespace

class WiredPlugin : public QObject, public LinkPlugin, public GatewayPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID WATCHDECK_LINK_PLUGIN_IID FILE "../common/gateway.json")
    Q_INTERFACES(watchdeck::plugin::LinkPlugin watchdeck::plugin::GatewayPlugin)

public:
    QString type() const override { return "base-unit-serial"; }
    QString title() const override { return tr("Wired base unit"); }
    QString description() const override
    {
        return tr("One base unit, plugged into this computer.");
    }

    QList<Field> fields() const override
    {
        return SerialLine::fields(9600, tr("As the unit is set.")) +
               QList<Field>{
                   {"unit",
                    tr("Base unit"),
                    Field::Kind::Address,
                    {},
                    tr("Its IMEI or its telephone number, as in the fleet register."),
                    {{hint::kRequired, true}}},
                   Gateway::secondsField("pause_s", tr("Pause (s)"), 0.25,
                                         tr("This much quiet ends a message, either way.")),
                   Gateway::costField(0)};
    }

    QList<Choice> choices(const QString& key) const override { return SerialLine::choices(key); }

    QList<SettingProblem> validate(const QVariantMap& settings) const override
    {
        const QString unit = settings["unit"].toString();
        if (!isImei(unit) && !isPhoneNumber(unit)) {
            return {{"unit", tr("must be an IMEI of 15 digits, or a telephone number such as "
                                "\"+447700900123\"")}};
        }
        return SerialLine::check(settings);
    }

    Bearer bearer(const QVariantMap& settings) const override
    {
        const QString unit = settings["unit"].toString();
        return {isImei(unit) ? Bearer::Addressing::Imei : Bearer::Addressing::Phone,
                settings["cost"].toDouble(), 1, unit};
    }

    std::unique_ptr<Link> createLink(const QVariantMap& settings, LinkSink& sink) const override
    {
        return std::make_unique<WiredLink>(settings, sink);
    }
};

} // namespace watchdeck::plugin

#include "base_unit_serial_plugin.moc"
