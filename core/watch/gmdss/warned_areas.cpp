#include "core/watch/gmdss/warned_areas.h"

#include "core/base/language.h"
#include "core/watch/fleet/fleet.h"
#include "core/watch/gmdss/store.h"
#include "core/watch/monitoring/context.h"
#include "core/watch/tracks/tracks.h"

namespace watchdeck::gmdss {

void withdrawWarnings(Alerts& alerts, int notice)
{
    const std::string instance = std::to_string(notice);
    for (const Alert& alert : alerts.select([&](const Alert& each) {
             return each.type == kWarnedAreaType && each.instance == instance;
         })) {
        alerts.withdraw(alert.type, alert.subject, alert.instance);
    }
}

WarnedAreas::WarnedAreas(const Context& context)
    : m_context(context)
{
    if (context.settings.gmdss.lookAhead <= 0s) {
        return;
    }
    context.hub.listens<TargetMoved>([this](const TargetMoved& moved) {
        const Target& target = moved.target;
        const bool isOwn = target.kind == TargetKind::OwnShip;
        if (target.fix && (isOwn || (target.isVessel() && !m_context.isShip()))) {
            judge(*target.fix, [&] {
                const std::string id = target.mmsi.toString();
                return Subject{id, target.label(), isOwn || m_context.fleet.find(id) != nullptr,
                               kStands};
            });
        }
    });
    context.hub.listens<UnitPosition>([this](const UnitPosition& heard) {
        const base_unit::PositionMessage& message = heard.message;
        if (!message.position || !message.validFix ||
            m_context.now() - heard.sentAt > kStandsForUnit) {
            return;
        }
        judge({.time = heard.sentAt,
               .position = *message.position,
               .speedKn = message.speedKmh * 1000 / kMetresPerNm,
               .courseDeg = message.courseDeg,
               .source = heard.link},
              [&] {
                  const Vessel* vessel = m_context.fleet.find(heard.unit.id);
                  return Subject{
                      vessel != nullptr && vessel->mmsi ? vessel->mmsi->toString() : heard.unit.id,
                      vessel != nullptr ? vessel->label() : heard.unit.id, true, kStandsForUnit};
              });
    });
}

void WarnedAreas::judge(const TargetFix& fix, const std::function<Subject()>& subject)
{
    const auto& areas = m_context.store.warned();
    if (areas.empty()) {
        return;
    }
    constexpr double underWayKn = 0.5;
    const Position here = fix.position;
    const Position ahead = fix.speedKn >= underWayKn
                               ? fix.reckonedTo(fix.time + m_context.settings.gmdss.lookAhead)
                               : here;
    for (const Store::Warned& warned : areas) {
        if (!warned.area.mayTouch(here, ahead)) {
            continue;
        }
        const bool isInside = warned.area.signedDistanceM(here) < 0;
        const auto entry =
            isInside || ahead == here ? std::nullopt : warned.area.crossing(here, ahead);
        if (!isInside && !entry) {
            continue;
        }
        const Subject vessel = subject();
        const std::string instance = std::to_string(warned.notice);
        // Other traffic that is already there may well be what the warning is about.
        if (isInside && !vessel.isOurs &&
            m_context.alerts.find(kWarnedAreaType, vessel.id, instance) == nullptr) {
            continue;
        }
        const Notice& notice = m_context.state.notices.at(warned.notice);
        const std::string when =
            entry ? say("It is {} ahead.", formatRange(localDistanceM(here, *entry))) + ' ' : "";
        m_context.alerts.raise(
            {.type = std::string(kWarnedAreaType),
             .subject = vessel.id,
             .instance = instance,
             .priority = vessel.isOurs ? Priority::Warning : Priority::Caution,
             .title = isInside
                          ? say("{} is in the area of warning {}", vessel.label, notice.label())
                          : say("{} is heading into the area of warning {}", vessel.label,
                                notice.label()),
             .text = when + notice.gist(300),
             .advice = m_context.isShip() ? say("Read the warning, and keep clear as it says.")
                                          : say("Ask the vessel whether it has the warning."),
             .source = fix.source,
             .position = here,
             .positionAt = fix.time,
             .selfClearing = true,
             .patient = true,
             .expiresAt = m_context.now() + vessel.stands});
    }
}

} // namespace watchdeck::gmdss
