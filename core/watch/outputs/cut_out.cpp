#include "core/watch/outputs/cut_out.h"

#include "core/base/language.h"

namespace watchdeck {

namespace {

constexpr std::string_view kType = "cut_out";

struct RelaysSet {
    static constexpr std::string_view kKind = "cut_out";
    bool cut = false;

    [[nodiscard]] LogLine describe() const
    {
        return {"boat", kOwnShip.toString(),
                cut ? say("Nobody is left on board: the relays are told to cut")
                    : say("Someone is on board: the relays are told to let go")};
    }
    static void fields(auto& self, auto& field) { field("cut", self.cut); }
};

} // namespace

CutOut::CutOut(const BoatContext& context)
    : m_context(context)
    , m_relays(context, Settings::Output::Format::Relay)
{
    context.hub.add(*this);
    context.hub.applies<RelaysSet>([this](const RelaysSet& fact) { m_isCut = fact.cut; });
    context.hub.listens<Settled>([this](const Settled&) { settle(); });
}

void CutOut::settle()
{
    // A MOB key has been pressed by someone on board, so only devices and beacons count.
    int lost = 0;
    bool isUnanswered = false;
    bool isAnyHeard = false; // Then the count is wrong, and someone is at the helm.
    for (const auto& [number, member] : m_context.crew.all()) {
        isAnyHeard = isAnyHeard || member.isInReach();
        if (const Alert* alert = m_context.alertOn(member, "mob");
            alert != nullptr && !alert->test) {
            const bool isLost = member.contact.reach == Reach::Overboard;
            lost += isLost ? 1 : 0;
            isUnanswered =
                isUnanswered || (alert->needsAcknowledgement() && (isLost || m_isCut == true));
        }
    }
    const auto persons = m_context.boat.state().counted();
    const bool cuts = !m_relays.all().empty() && isUnanswered &&
                      (m_isCut == true || (persons > 0 && lost >= *persons && !isAnyHeard));
    const bool isNewlyOpen = m_relays.takeNewlyOpen();
    if (cuts != m_isCut.value_or(false)) {
        m_context.hub.record(RelaysSet{cuts});
        write();
    } else if (isNewlyOpen && m_isCut) {
        write();
    }
    show();
}

void CutOut::write()
{
    m_repeatAt = m_isCut == true ? std::optional(m_context.now() + kRepeatEvery) : std::nullopt;
    for (const Settings::Output& relay : m_relays.all()) {
        if (m_context.isOpen(relay.link, relay.to)) {
            m_context.hub.record(
                Written{relay.link, relay.to, {}, m_isCut == true ? relay.on : relay.off});
        }
    }
}

void CutOut::show() const
{
    if (m_isCut != true) {
        m_context.alerts.withdraw(kType, kCrew);
        return;
    }
    std::string text;
    for (const Settings::Output& relay : m_relays.all()) {
        text += text.empty() ? "" : " ";
        text += m_context.isOpen(relay.link, relay.to)
                    ? say("{}: cut.", relay.cuts)
                    : say("{}: NOT cut, its link is down.", relay.cuts);
    }
    if (const Alert* shown = m_context.alerts.find(kType, kCrew);
        shown == nullptr || shown->text != text) {
        m_context.alerts.raise(
            {.type = std::string(kType),
             .subject = std::string(kCrew),
             .title = say("Stopping the vessel: nobody is on board"),
             .text = text,
             .advice = say("Acknowledge the man overboard alarms to let the relays go."),
             .selfClearing = true});
    }
}

void CutOut::save(Snapshot& snapshot) const
{
    if (m_isCut) {
        snapshot.add(RelaysSet{*m_isCut});
    }
}

} // namespace watchdeck
