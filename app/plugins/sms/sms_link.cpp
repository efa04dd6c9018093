#include "app/plugins/sms/sms_link.h"

#include "app/plugins/common/at_channel.h"
#include "app/plugins/common/gateway_base.h"
#include "app/plugins/sms/sms_store.h"

namespace watchdeck::plugin {
namespace {

using Reply = AtChannel::Reply;

constexpr Duration kCheckWhileDown = 5s;

/// 3GPP 24.011, E.2 and 27.005, 3.2.5: the number is unassigned, barred or unknown, or the message
/// is rejected or malformed.
bool isLasting(const QByteArray& error)
{
    return error.startsWith("+CMS") && QList{1, 8, 10, 21, 28, 29, 30, 50, 96, 304}.contains(
                                           AtChannel::numbersIn(error).first());
}

class SmsLink : public Gateway {
    Q_DECLARE_TR_FUNCTIONS(SmsLink)

public:
    SmsLink(const QVariantMap& settings, LinkSink& sink)
        : Gateway(sink)
        , m_checkEvery(durationOf(settings["check_every_s"]))
        , m_store(m_station)
        , m_modem(settings, {.opened = [this] { prepare(); },
                             .isNotice = [this](const QByteArray& line) { return notice(line); },
                             .lost =
                                 [this](const QString& cause) {
                                     m_isReady = false;
                                     setFault(cause);
                                 }})
    {
        m_check.callOnTimeout([this] {
            m_wantsCheck = true;
            proceed();
        });
    }

    void start() override { m_modem.open(); }

    void settle(Receipt receipt, bool isStored) override
    {
        m_store.settle(receipt, isStored);
        proceed();
    }

    void submit(const Parcel& parcel) override
    {
        m_parcel = parcel;
        if (!m_fault.isEmpty()) {
            finish(Outcome::TryAgain, m_fault);
        }
        proceed();
    }

private:
    void prepare()
    {
        // The escape ends a message that was being typed when the station stopped.
        m_modem.run({"\033ATE0"});
        m_modem.run({"AT+CMGF=0"});
        m_modem.run({.text = "AT+CMGF?", .expects = "+CMGF"}, [this](const Reply& reply) {
            if (reply.numbers("+CMGF").value(0, -1) != 0) {
                m_modem.fail(
                    tr("The modem does not enter PDU mode. Is its SIM in, and free of a PIN?"));
                return;
            }
            m_modem.run({"AT+CNMI=2,1"}, [this](const Reply&) {
                m_isReady = m_wantsCheck = true;
                proceed();
            });
        });
    }

    bool notice(const QByteArray& line)
    {
        if (line.startsWith("+CMTI")) {
            m_wantsCheck = true;
            proceed();
        }
        return line.startsWith("+CMTI") || line == "RING";
    }

    void setFault(const QString& fault)
    {
        m_fault = fault;
        m_check.start(fault.isEmpty() ? m_checkEvery : std::min(m_checkEvery, kCheckWhileDown));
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
        if (!m_isReady || !m_modem.isIdle()) {
            return;
        }
        if (const auto place = m_store.takeFinished()) {
            remove(*place);
        } else if (std::exchange(m_wantsCheck, false)) {
            check();
        } else if (m_parcel) {
            transmit();
        }
    }

    void check()
    {
        m_modem.run({.text = "AT+CMGL=4", .timeout = 60s}, [this](const Reply& reply) {
            if (!reply.error.isEmpty()) {
                m_modem.fail(tr("The modem does not list its messages (%1)")
                                 .arg(QString::fromLatin1(reply.error)));
                return;
            }
            std::map<int, QByteArray> listed;
            for (qsizetype at = 0; at + 1 < reply.lines.size(); ++at) {
                if (reply.lines[at].startsWith("+CMGL")) {
                    listed[AtChannel::numbersIn(reply.lines[at]).first()] = reply.lines[at + 1];
                }
            }
            m_store.update(listed);
            m_modem.run({"AT+CREG?"}, [this](const Reply& network) {
                // At home or roaming, for all services or for SMS alone.
                const bool isRegistered =
                    QList{1, 5, 6, 7}.contains(network.numbers("+CREG").value(1, 1));
                setFault(isRegistered ? QString() : tr("The modem has no mobile network"));
                proceed();
            });
        });
    }

    void remove(int place)
    {
        m_modem.run({"AT+CMGD=" + QByteArray::number(place)}, [this, place](const Reply& reply) {
            if (reply.error.isEmpty()) {
                m_store.forget(place);
            } else {
                m_sink.reportProblem(
                    tr("The modem does not delete message %1, and may fill up").arg(place));
            }
            proceed();
        });
    }

    void transmit()
    {
        // The station numbers its notifications below zero. They are for people to read.
        const auto encode = m_parcel->id < 0 ? sms::encodeText : sms::encodeSubmit;
        const auto pdu = encode(m_parcel->to.toStdString(), viewOf(m_parcel->bytes));
        if (!pdu) {
            finish(Outcome::Refused, QString::fromStdString(pdu.error().message));
            return;
        }
        m_modem.run(
            {.text = "AT+CMGS=" + QByteArray::number(pdu->size() - 1),
             .expects = "+CMGS",
             .prompt = ">",
             .data = QByteArray::fromStdString(*pdu).toHex().toUpper() + '\x1A',
             .timeout = 120s},
            [this](const Reply& reply) {
                if (reply.error.isEmpty()) {
                    finish(Outcome::Taken,
                           tr("sent with reference %1").arg(reply.numbers("+CMGS").first()));
                } else {
                    finish(isLasting(reply.error) ? Outcome::Refused : Outcome::TryAgain,
                           tr("the modem answered %1").arg(QString::fromLatin1(reply.error)));
                    m_wantsCheck = true;
                }
                proceed();
            });
    }

    Duration m_checkEvery;
    SmsStore m_store;
    QString m_fault;
    bool m_isReady = false;
    bool m_wantsCheck = false;
    std::optional<Parcel> m_parcel;
    QTimer m_check;
    AtChannel m_modem;
};

} // namespace

std::unique_ptr<Link> makeSmsLink(const QVariantMap& settings, LinkSink& sink)
{
    return std::make_unique<SmsLink>(settings, sink);
}

} // namespace watchdeck::plugin
