#include "core/watch/boat/context.h"

#include "core/base/text.h"
#include "core/watch/mob/man_overboard.h"
#include "core/watch/outputs/written.h"

namespace watchdeck {

Result<void> BoatContext::requireBridge() const
{
    return hub.settings().role == Role::Bridge
               ? Result<void>()
               : fail("only a vessel has a crew; set role = \"bridge\" under [station]");
}

const Alert* BoatContext::alertOn(const Member& member, std::string_view type) const
{
    return alerts.find(type, kCrew, std::to_string(member.number));
}

Alert BoatContext::about(const Member& member, std::string_view type)
{
    return {.type = std::string(type),
            .subject = std::string(kCrew),
            .instance = std::to_string(member.number),
            .source = member.contact.signal.link,
            .person = member.name,
            .skipper = member.skipper};
}

void BoatContext::placeAtOwnShip(Alert& alert) const
{
    const Target& own = tracks.ownShip();
    if (own.fix) {
        alert.positionAt = own.isLost(now()) ? own.fix->time : now();
        alert.position = rounded(own.fix->reckonedTo(*alert.positionAt));
    }
}

bool BoatContext::isOpen(const std::string& link, const std::string& peer) const
{
    const auto found = links.all().find(link);
    const LinkState state =
        found == links.all().end() ? LinkState::Off : found->second.report.state;
    return state == LinkState::Connected || (state == LinkState::Listening && !peer.empty());
}

void BoatContext::write(const std::string& link, const std::string& peer,
                        const wire::Packet& packet) const
{
    hub.record(Written{.link = link, .peer = peer, .hex = toHex(wire::frame(packet))});
}

bool isOwnOverboard(const Alert& alert)
{
    return alert.type == "mob" && !alert.test &&
           (alert.subject == kCrew || alert.subject == kKeySubject ||
            alert.subject.starts_with("MOB"));
}

} // namespace watchdeck
