#pragma once

#include "app/plugins/ecall_sip/dialog.h"
#include "app/plugins/ecall_sip/voice.h"

#include <deque>

namespace watchdeck::plugin {

/// One SIP call, to a vehicle or to responders. This is the part that does not depend on who made
/// it. It outlives its owner for as long as it takes to clear down.
class Leg {
public:
    class Owner {
    public:
        virtual void onUp(Leg& leg) = 0;
        virtual void onTold(Leg& leg, const Told& told) = 0;
        virtual void onFailed(Leg& leg, const std::string& reason) = 0;
        /// Nothing follows it.
        virtual void onEnded(Leg& leg, const std::string& reason) = 0;

    protected:
        virtual ~Owner() = default;
    };

    virtual ~Leg() = default;

    void setOwner(Owner& owner) { m_owner = &owner; }
    [[nodiscard]] const Dialog& dialog() const { return m_dialog; }
    [[nodiscard]] Voice& voice() { return m_voice; }
    [[nodiscard]] bool isUp() const { return m_state == State::Up; }
    [[nodiscard]] bool isDone() const { return m_state == State::Done; }

    /// A request in the dialog, or a repeated 2xx.
    void receive(const sip_msg& message);
    void beat();

    /// An INFO of the eCall package. `what` names it, if it fails.
    void inform(sip::Content content, std::string what);
    /// A value of ECall-Status. It goes in the answer, or else in an INFO, and again in the BYE.
    void addStatus(const std::string& status);
    /// The owner hears no more.
    void hangUp();
    /// As hangUp(), but it waits for nothing and says that the service has stopped.
    void abandon();

protected:
    enum class State { Early, Up, Done };

    /// `party` is who is at the other end, as in "the vehicle". The rest makes the Dialog.
    template <class... Arguments>
    Leg(const SipSettings& settings, std::string party, Arguments&&... arguments)
        : m_settings(settings)
        , m_party(std::move(party))
        , m_dialog(std::forward<Arguments>(arguments)...)
    {
    }

    /// Each beat before the call is up.
    virtual void beatEarly() = 0;
    /// The owner has hung up before the call is up.
    virtual void withdraw() = 0;

    /// The headers and SDP of a 2xx: the answer to the request's offer, or else an offer.
    [[nodiscard]] Result<sip::Content> negotiate(const sip::CallBody& body);
    /// Sends the 2xx, and repeats it until it is acknowledged.
    void accept(const sip_msg& invite, sip_strans** transaction, sip::Content content);
    void comeUp();
    void finish(const std::string& reason);
    /// Tells the owner, and hangs up.
    void drop(const std::string& reason);
    void report(const Told& told);

    const SipSettings& m_settings;
    std::string m_party;
    Dialog m_dialog;
    Voice m_voice;
    Owner* m_owner = nullptr;
    State m_state = State::Early;

private:
    struct Unacknowledged {
        Ref<sip_msg> invite;
        Ref<mbuf> response;
        CallClock::time_point sentAt = CallClock::now();
        CallClock::duration nextAfter = std::chrono::milliseconds(SIP_T1);
    };
    struct Info {
        sip::Content content;
        std::string what;
    };

    void receiveRequest(const sip_msg& request);
    void receiveAck(const sip_msg& ack);
    void receiveInfo(const sip_msg& request);
    void receiveOffer(const sip_msg& request);
    void repeatAnswer();
    void checkSound();
    void keepConnection();
    void sendInfo();
    void infoAnswered(int error, const sip_msg* response);
    void sendBye(sip::Content content);

    std::optional<Unacknowledged> m_unacknowledged;
    bool m_awaitsSdp = false;
    std::deque<Info> m_infos; ///< The first is under way while there is a request.
    Ref<struct sip_request> m_infoRequest;
    CallClock::time_point m_keptAt = CallClock::now();
    std::string m_status;
    std::optional<CallClock::time_point> m_statusDueAt;
};

} // namespace watchdeck::plugin
