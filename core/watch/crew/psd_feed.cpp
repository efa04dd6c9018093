#include "core/watch/crew/psd_feed.h"

#include "core/base/language.h"
#include "core/watch/crew/buttons.h"
#include "core/watch/logbook/logbook_facts.h"

#include <utility>

namespace watchdeck {

namespace {

constexpr std::string_view kRepeater = "repeater";
constexpr std::string_view kStranger = "psd_stranger";
constexpr int kTextNumbers = 255;
constexpr Duration kShortestPress = 5s;

struct RepeaterHeard {
    static constexpr std::string_view kKind = "repeater";
    int number = 0;
    std::optional<Time> heardAt; ///< Empty once it has been given up.

    static void fields(auto& self, auto& field)
    {
        field.required("repeater", self.number);
        field("heard_t", self.heardAt);
    }
};

std::uint8_t wholeSeconds(Duration duration)
{
    return static_cast<std::uint8_t>(std::chrono::ceil<std::chrono::seconds>(duration).count());
}

} // namespace

std::uint32_t baseIdentityOf(const Settings::Boat& boat)
{
    return std::uint32_t{wire::crc(boat.name)} << 16 | wire::crc(boat.mmsi + boat.callSign) | 1U;
}

PsdFeed::PsdFeed(const BoatContext& context, Radios& radios, SilenceWatch& silence)
    : m_context(context)
    , m_radios(radios)
    , m_silence(silence)
    , m_identity(baseIdentityOf(context.hub.settings().boat))
{
    Hub& hub = context.hub;
    hub.add(*this);
    hub.decodes("psd", [this](const Frame& frame) {
        return m_context.requireBridge().and_then([&] { return receive(frame); });
    });
    hub.applies<RepeaterHeard>([this](const RepeaterHeard& fact) {
        m_repeaters.erase(fact.number);
        if (fact.heardAt) {
            m_repeaters[fact.number] = *fact.heardAt;
        }
    });
    hub.applies<Start>([this](const Start&) {
        for (auto& [number, heardAt] : m_repeaters) {
            heardAt = m_context.now();
        }
    });
    hub.listens<ReachChanged>([this](const ReachChanged& change) { probe(change.member); });
}

Result<void> PsdFeed::receive(const Frame& frame)
{
    return wire::parseHexBody(frame.bytes).and_then([&](const wire::Packet& packet) {
        m_context.hub.publish(LinkCarried{frame.link});
        m_radios.hear(frame.link, false);
        if (packet.type == wire::Beat::kType) {
            return wire::unpack<wire::Beat>(packet).map(
                [&](const wire::Beat& beat) { hear(beat, frame, packet.sequence); });
        }
        if (const auto alive = wire::unpack<wire::RepeaterAlive>(packet);
            alive && alive->home == m_identity) {
            m_context.hub.record(RepeaterHeard{alive->repeater, m_context.now()});
            m_context.alerts.withdraw(kRepeater, std::to_string(alive->repeater));
        }
        return Result<void>();
    });
}

void PsdFeed::hear(const wire::Beat& beat, const Frame& frame, std::uint8_t sequence)
{
    Signal signal{
        .link = frame.link, .batteryPercent = beat.battery, .unanswered = beat.unanswered};
    signal.repeater = beat.repeater != 0 ? std::optional<int>(beat.repeater) : std::nullopt;
    const Member* member = m_context.crew.wearing(identityOfSerial(beat.serial));
    wire::Answer answer{beat.serial, m_identity};
    if (member != nullptr && (beat.home == 0 || beat.home == m_identity)) {
        followTalk(*member, beat);
        followLink(*member, beat, std::move(signal));
        answer = answerFor(*member);
        answer.closed = beat.alert && !answer.alertHeard;
    } else {
        if (member != nullptr && m_context.alertOn(*member, "mob") == nullptr) {
            m_context.crew.setReach(*member, Reach::Off); // Another vessel has taken it over.
        }
        hearStranger(beat, signal);
        // One that was removed while it was on can still be switched off.
        if (beat.home != m_identity || !beat.signOff) {
            return;
        }
    }
    answer.press = beat.press;
    answer.cancelHeard = beat.cancel;
    answer.signOffHeard = beat.signOff;
    m_context.write(frame.link, frame.from, wire::pack(answer, sequence));
}

void PsdFeed::hearStranger(const wire::Beat& beat, const Signal& signal)
{
    const std::string identity = identityOfSerial(beat.serial);
    if (beat.home == 0 || beat.home == m_identity) {
        m_context.crew.offer({.identity = identity, .worn = Worn::TwoWay, .signal = signal});
    }
    if (beat.alert) {
        m_context.alerts.raise({.type = std::string(kStranger),
                                .subject = identity,
                                .priority = Priority::Alarm,
                                .title = say("Someone nearby is calling for help"),
                                .text = say("Device {} is not one that we watch.", identity),
                                .advice = say("Look around: it is within radio range."),
                                .source = signal.link,
                                .expiresAt = m_context.now() + 10min});
    }
}

void PsdFeed::followLink(const Member& member, const wire::Beat& beat, Signal signal)
{
    const bool isMissing = m_context.alertOn(member, "mob") != nullptr;
    // Until a device names us as its home, the handshake is only half made. One that is watched
    // and has lost its memory is there all the same.
    if (!beat.signOff && (beat.home == m_identity || member.isWatched())) {
        m_silence.hear(member, std::move(signal));
        return;
    }
    Contact contact = m_silence.contactAfter(member, std::move(signal));
    if (beat.signOff && !isMissing) {
        contact.reach = beat.flat ? Reach::Flat : Reach::Off;
    }
    m_context.crew.setContact(member, std::move(contact));
}

void PsdFeed::followTalk(const Member& member, const wire::Beat& beat)
{
    Talk talk = member.talk;
    if (beat.alert && (talk.press != beat.press || beat.home == 0)) {
        // Beats may overtake each other through repeaters, but no press follows another so soon.
        const Alert* open = m_context.alertOn(member, "psd");
        raiseButton(m_context, member,
                    talk.press != beat.press && open != nullptr &&
                        m_context.now() - beginningOf(*open) >= kShortestPress);
    } else if (beat.cancel) {
        // If the alert itself never came, the call must still be seen.
        if (talk.press != beat.press) {
            raiseButton(m_context, member);
        }
        cancelCall(m_context, m_context.alertOn(member, "psd"));
    }
    talk.press = beat.alert || beat.cancel ? std::optional<int>(beat.press) : std::nullopt;
    if (std::cmp_equal(beat.textSeen, talk.textNumber)) {
        talk.textNumber = talk.textNumber % kTextNumbers + 1;
        if (!talk.texts.empty()) {
            talk.texts.erase(talk.texts.begin());
        }
    }
    m_context.crew.setTalk(member, std::move(talk));
}

wire::Answer PsdFeed::answerFor(const Member& member) const
{
    wire::Answer answer{.serial = serialIn(member.identity).value_or(0),
                        .base = m_identity,
                        .warnAfterS = wholeSeconds(m_context.rules().warnAfter),
                        .alarmAfterS = wholeSeconds(m_context.rules().alarmAfter)};
    if (const Alert* alert = m_context.alertOn(member, "psd")) {
        const Call* call = m_context.boat.callFor(alert->id);
        answer.alertHeard = true;
        answer.seenOnBoard = !alert->needsAcknowledgement();
        answer.shoreKnows = call != nullptr && call->received;
    }
    if (!member.talk.texts.empty()) {
        answer.textNumber = static_cast<std::uint8_t>(member.talk.textNumber);
        answer.text = member.talk.texts.front();
    }
    return answer;
}

void PsdFeed::probe(const Member& member)
{
    const std::string& link = member.contact.signal.link;
    if (member.worn == Worn::TwoWay && member.contact.reach == Reach::Fading &&
        !m_context.isDisplay() && m_context.isOpen(link, {})) {
        wire::Answer answer = answerFor(member);
        answer.probe = true;
        m_context.write(link, {}, wire::pack(answer));
    }
}

std::optional<Time> PsdFeed::nextDeadline() const
{
    std::optional<Time> next;
    for (const auto& [number, heardAt] : m_repeaters) {
        next = earliest(next, heardAt + kRepeaterLife);
    }
    return next;
}

void PsdFeed::onDeadline()
{
    for (const auto& [number, heardAt] : std::map(m_repeaters)) {
        if (heardAt + kRepeaterLife <= m_context.now()) {
            m_context.hub.record(RepeaterHeard{number});
            m_context.alerts.raise(
                {.type = std::string(kRepeater),
                 .subject = std::to_string(number),
                 .priority = Priority::Warning,
                 .title = say("Repeater {} is silent", number),
                 .text = say("Anyone whom only it can reach will be taken for a man overboard."),
                 .advice = say("Check its power."),
                 .patient = true});
        }
    }
}

void PsdFeed::shiftTimes(Duration by)
{
    for (auto& [number, heardAt] : m_repeaters) {
        heardAt += by;
    }
}

void PsdFeed::save(Snapshot& snapshot) const
{
    for (const auto& [number, heardAt] : m_repeaters) {
        snapshot.add(RepeaterHeard{number, heardAt});
    }
}

} // namespace watchdeck
