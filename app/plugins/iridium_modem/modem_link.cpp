#include "app/plugins/iridium_modem/modem_link.h"

#include "app/plugins/common/at_channel.h"
#include "app/plugins/common/gateway_base.h"
#include "core/base/language.h"
#include "core/codec/base_unit/message.h"

#include <QRandomGenerator>

namespace watchdeck::plugin {
namespace {

using Reply = AtChannel::Reply;

constexpr qsizetype kMaxPayloadBytes = 340;
constexpr int kLastSentStatus = 4;
/// After this many failed sessions in a row the link is down, and its message goes another way.
constexpr int kFailuresUntilDown = 3;
constexpr int kFailuresUntilSlow = 5;
constexpr int kTransferAttempts = 3;
/// The next session empties the modem's buffer, but may bring distress: it waits only this long.
constexpr Duration kDiskPatience = 2s;

QByteArray checksumOf(const QByteArray& bytes)
{
    unsigned sum = 0;
    for (const char byte : bytes) {
        sum += static_cast<uchar>(byte);
    }
    return QByteArray().append(static_cast<char>(sum >> 8)).append(static_cast<char>(sum));
}

QString statusWords(int status)
{
    static const QMap<int, const char*> kWords{
        {10, phrase("the call took too long")},
        {11, phrase("the gateway's queue is full")},
        {12, phrase("the message has too many segments")},
        {13, phrase("the session was not completed")},
        {14, phrase("a segment has a bad size")},
        {15, phrase("access is denied")},
        {16, phrase("the modem is locked")},
        {17, phrase("the gateway does not answer")},
        {18, phrase("the radio link was lost")},
        {19, phrase("the link protocol failed")},
        {32, phrase("there is no network service")},
        {33, phrase("the antenna is faulty")},
        {34, phrase("the radio is disabled")},
        {35, phrase("the modem is busy")},
        {36, phrase("it is too soon after the last registration")},
        {37, phrase("the service is suspended")},
        {38, phrase("the network is managing its traffic")},
        {64, phrase("band violation")},
        {65, phrase("the radio cannot lock")}};
    return QString::fromStdString(say(
        "{} (status {})", translated(kWords.value(status, phrase("the session failed"))), status));
}

/// A 9602 or 9603, by the ISU AT Command Reference.
class ModemLink : public Gateway {
    Q_DECLARE_TR_FUNCTIONS(ModemLink)

public:
    ModemLink(const QVariantMap& settings, LinkSink& sink)
        : Gateway(sink)
        , m_unit(settings["unit"].toString())
        , m_retryStep(durationOf(settings["retry_s"]))
        , m_modem(settings, {.opened = [this] { prepare(); },
                             .isNotice = [this](const QByteArray& line) { return notice(line); },
                             .lost = [this](const QString& cause) { lose(cause); }})
    {
        for (QTimer* timer : {&m_retry, &m_diskWait}) {
            timer->setSingleShot(true);
            timer->callOnTimeout([this] { proceed(); });
        }
        m_mailbox.callOnTimeout([this] {
            m_wantsCheck = true;
            proceed();
        });
        m_mailbox.start(durationOf(settings["check_every_s"]));
    }

    void start() override { m_modem.open(); }

    void settle(Receipt receipt, bool isStored) override
    {
        if (receipt == m_receipt && m_diskWait.isActive()) {
            m_diskWait.stop();
            m_modem.run({isStored ? "AT+SBDD1" : "AT"}, [this](const Reply&) { proceed(); });
        }
    }

    void submit(const Parcel& parcel) override
    {
        m_parcel = parcel;
        if (parcel.bytes.isEmpty() || parcel.bytes.size() > kMaxPayloadBytes) {
            finish(Outcome::Refused, tr("the modem takes 1 to %1 bytes").arg(kMaxPayloadBytes));
        } else if (!m_fault.isEmpty()) {
            finish(Outcome::TryAgain, m_fault);
        }
        proceed();
    }

private:
    void prepare()
    {
        m_modem.run({"ATE0"});
        m_modem.run({"AT&K0"});
        m_modem.run({.text = "AT+CSQF", .expects = "+CSQ"});
        m_modem.run({"AT+SBDMTA=1"});
        m_modem.run({"AT+SBDAREG=1"}, [this](const Reply&) {
            m_isReady = m_wantsCheck = true;
            m_failures = 0;
            m_retry.stop();
            setFault({});
            // A message that was fetched just before the station stopped is still there.
            fetch({}, 1);
        });
    }

    bool notice(const QByteArray& line)
    {
        if (line == "SBDRING") {
            m_isRung = m_wantsCheck = true;
            m_retry.stop();
            proceed();
        }
        return line == "SBDRING" || line.startsWith("+AREG");
    }

    void lose(const QString& cause)
    {
        m_isReady = false;
        m_diskWait.stop();
        setFault(cause);
    }

    void setFault(const QString& fault)
    {
        m_fault = fault;
        m_sink.setState(fault.isEmpty() ? State::Connected : State::Down,
                        fault.isEmpty() ? m_modem.description() : fault);
        if (!fault.isEmpty()) {
            finish(Outcome::TryAgain, fault);
        }
    }

    void finish(Outcome outcome, const QString& detail)
    {
        if (const auto parcel = std::exchange(m_parcel, std::nullopt)) {
            m_station.finish(parcel->id, outcome, detail);
        }
    }

    void proceed()
    {
        if (!m_isReady || !m_modem.isIdle() || m_retry.isActive() || m_diskWait.isActive()) {
            return;
        }
        if (m_parcel) {
            load(1);
        } else if (m_wantsCheck) {
            // Sending leaves the message in the modem, and a mailbox check would send it again.
            m_modem.run({"AT+SBDD0"}, [this](const Reply& reply) {
                reply.lines.contains("0") ? beginSession(false)
                                          : m_modem.fail(tr("The modem does not clear its buffer"));
            });
        }
    }

    void load(int attempt)
    {
        const QByteArray bytes = m_parcel->bytes;
        m_modem.run({.text = "AT+SBDWB=" + QByteArray::number(bytes.size()),
                     .prompt = "READY",
                     .data = bytes + checksumOf(bytes),
                     .fatalLine = "1",
                     .timeout = 70s},
                    [this, attempt](const Reply& reply) {
                        if (reply.lines.contains("0")) {
                            beginSession(true);
                        } else if (attempt < kTransferAttempts) {
                            load(attempt + 1);
                        } else {
                            finish(reply.lines.contains("3") ? Outcome::Refused : Outcome::TryAgain,
                                   tr("the modem does not store the message; check its cable"));
                            proceed();
                        }
                    });
    }

    void beginSession(bool isSending)
    {
        m_wantsCheck = false;
        m_mailbox.start();
        m_modem.run({.text = std::exchange(m_isRung, false) ? "AT+SBDIXA" : "AT+SBDIX",
                     .expects = "+SBDIX",
                     .timeout = 90s},
                    [this, isSending](const Reply& reply) {
                        endSession(reply.numbers("+SBDIX"), isSending);
                    });
    }

    void endSession(const QList<int>& fields, bool wasSending)
    {
        const int status = fields.size() < 6 ? -1 : fields[0];
        const int incoming = fields.value(2);
        if (status >= 0 && status <= kLastSentStatus) {
            if (wasSending) {
                finish(Outcome::Taken, tr("sent as MOMSN %1").arg(fields[1]));
            }
            m_wantsCheck = m_wantsCheck || fields[5] > 0 || incoming == 2;
            if (m_wantsCheck && incoming != 1 && !m_isRung) {
                backOff(tr("a message waits at the gateway and cannot be fetched"), false);
            } else {
                m_failures = 0;
                setFault({});
            }
        } else if (wasSending && (status == 12 || status == 14)) {
            finish(Outcome::Refused, statusWords(status));
            m_wantsCheck = true;
        } else {
            backOff(statusWords(status), QList{15, 16, 33, 34, 64, 65}.contains(status));
        }
        incoming == 1 ? fetch(QString("mt %1").arg(fields.value(3)), 1) : proceed();
    }

    /// Twice within one step, twice within six, then after sixty.
    void backOff(const QString& cause, bool isLasting)
    {
        m_wantsCheck = true;
        m_failures = isLasting ? kFailuresUntilSlow : std::min(m_failures + 1, kFailuresUntilSlow);
        const qint64 step = m_retryStep.count();
        const qint64 within = m_failures < kFailuresUntilDown ? step : 6 * step;
        m_retry.start(Duration(m_failures < kFailuresUntilSlow
                                   ? QRandomGenerator::global()->bounded(within)
                                   : 60 * step));
        if (m_failures >= kFailuresUntilDown) {
            setFault(tr("Iridium: %1").arg(cause));
        }
    }

    void fetch(const QString& reference, int attempt)
    {
        m_modem.run({.text = "AT+SBDRB", .isBinary = true}, [=, this](const Reply& reply) {
            const QByteArray bytes = reply.binary.mid(2, reply.binary.size() - 4);
            const bool isSound = reply.binary.right(2) == checksumOf(bytes);
            if (!isSound && attempt < kTransferAttempts) {
                fetch(reference, attempt + 1);
            } else if (isSound && bytes.isEmpty()) {
                proceed();
            } else {
                const bool isUsed =
                    isSound || base_unit::urgency(viewOf(bytes)) == Urgency::Distress;
                m_receipt = m_station.deliver(
                    isUsed
                        ? Envelope{.from = m_unit, .bytes = bytes, .reference = reference}
                        : Envelope{.bytes = bytes,
                                   .failure = tr("A message from the modem has a wrong checksum")});
                m_diskWait.start(kDiskPatience);
            }
        });
    }

    QString m_unit;
    Duration m_retryStep;
    QString m_fault;
    bool m_isReady = false;
    bool m_wantsCheck = false;
    bool m_isRung = false;
    int m_failures = 0;
    std::optional<Parcel> m_parcel;
    Receipt m_receipt = 0;
    QTimer m_retry;
    QTimer m_diskWait;
    QTimer m_mailbox;
    AtChannel m_modem;
};

} // namespace

std::unique_ptr<Link> makeModemLink(const QVariantMap& settings, LinkSink& sink)
{
    return std::make_unique<ModemLink>(settings, sink);
}

} // namespace watchdeck::plugin
