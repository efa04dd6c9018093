#include "core/watch/gmdss/distress.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/dsc/symbols.h"
#include "core/watch/gmdss/frequencies.h"
#include "core/watch/gmdss/procedure.h"
#include "core/watch/gmdss/store.h"
#include "core/watch/gmdss/wording.h"
#include "core/watch/tracks/tracks.h"

#include <algorithm>

namespace watchdeck::gmdss {

namespace {

using dsc::Kind;

constexpr std::string_view kUnknown = "unknown";
/// On MF and HF one alert is five calls in a row.
constexpr Duration kOneAttempt = 1min;
/// A radio repeats its alert sooner than this, so a later one is a new press of the button.
constexpr Duration kNewAlertAfter = 15min;
constexpr std::string_view kTimerType = "dsc_timer";

std::string keyOf(const dsc::Call& call)
{
    if (call.casualty) {
        return call.casualty->toString();
    }
    return fmt::format("{} {}", kUnknown,
                       call.position ? dsc::positionDigits(call) : dsc::identityDigits(call.from));
}

/// The last such time of day, allowing for a clock that is a little ahead.
std::optional<Time> timeOf(const dsc::Call& call, Time now)
{
    if (call.utc.size() != 5) {
        return std::nullopt;
    }
    const Time latest = now + 10min;
    const Time time = std::chrono::floor<std::chrono::days>(latest) +
                      std::chrono::hours(parseInteger(call.utc.substr(0, 2)).value_or(0)) +
                      std::chrono::minutes(parseInteger(call.utc.substr(3)).value_or(0));
    return std::min(now, time > latest ? time - 24h : time);
}

bool isSamePlace(const dsc::Call& a, const dsc::Call& b)
{
    return dsc::positionDigits(a) == dsc::positionDigits(b);
}

/// The casualty's own word outranks a copy, unless the copy is newer.
void learn(Casualty& casualty, const dsc::Call& call, Time now)
{
    dsc::Call& known = casualty.known;
    const bool isOwnWord = call.kind == Kind::Alert;
    const auto at = timeOf(call, now);
    if (call.position && (!known.position || isOwnWord || at > casualty.positionAt ||
                          (call.isPrecise && isSamePlace(call, known)))) {
        if (call.isPrecise || !isSamePlace(call, known)) {
            known.position = call.position;
            known.isPrecise = call.isPrecise;
        }
        known.utc = call.utc;
        casualty.positionAt = at;
    }
    known.badPosition = known.position ? "" : call.badPosition;
    if (call.nature && (isOwnWord || !known.nature)) {
        known.nature = call.nature;
    }
    known.mode = isOwnWord || !known.mode ? call.mode : known.mode;
    known.persons = call.persons ? call.persons : known.persons;
    known.name = isOwnWord && !call.name.empty() ? call.name : known.name;
}

bool hasNewNature(const Casualty& casualty, const dsc::Call& call)
{
    return call.nature && casualty.known.nature && call.nature != casualty.known.nature;
}

/// After it was cancelled or closed, others may still be passing on what is known.
bool isNewRelay(const Casualty& ended, Time endedAt, const HeardCall& heard)
{
    const dsc::Call& call = heard.call;
    const auto& known = ended.known.position;
    const auto at = timeOf(call, heard.at);
    return call.kind == Kind::Relay &&
           (hasNewNature(ended, call) || (at > endedAt && call.utc != ended.known.utc) ||
            (call.position &&
             (!known || localDistanceM(*known, *call.position) >= 2 * kMetresPerNm)));
}

/// The procedure begins anew.
void reopen(Casualty& casualty, const HeardCall& heard)
{
    casualty.cancelledAt.reset();
    casualty.acknowledged.reset();
    casualty.steps.clear();
    casualty.firstAt = heard.at;
    casualty.khz = heard.khz > 0 ? heard.khz : casualty.khz;
}

/// True if it must sound again.
bool count(Casualty& casualty, const HeardCall& heard, const Knowledge& knowledge)
{
    const dsc::Call& call = heard.call;
    casualty.lastAt = heard.at;
    switch (call.kind) {
    case Kind::Alert: {
        const bool isUnanswered = casualty.acknowledged && call.utc != casualty.known.utc &&
                                  heard.at - casualty.acknowledged->at >= kOneAttempt / 2;
        const bool isNew =
            casualty.cancelledAt ||
            (casualty.lastAlertAt && (hasNewNature(casualty, call) || isUnanswered ||
                                      heard.at - *casualty.lastAlertAt >= kNewAlertAfter));
        if (isNew) {
            reopen(casualty, heard);
        } else if (casualty.alerts == 0) {
            casualty.firstAt = heard.at;
            casualty.khz = heard.khz > 0 ? heard.khz : casualty.khz;
        }
        if (!casualty.lastAlertAt || heard.at - *casualty.lastAlertAt >= kOneAttempt) {
            ++casualty.alerts;
            casualty.lastAlertAt = heard.at;
        }
        return isNew;
    }
    case Kind::Relay:
        if (call.from && casualty.relayers.size() < Casualty::kMaxRelayers &&
            std::ranges::count(casualty.relayers, *call.from) == 0) {
            casualty.relayers.push_back(*call.from);
        }
        if (casualty.cancelledAt && isNewRelay(casualty, *casualty.cancelledAt, heard)) {
            reopen(casualty, heard);
            casualty.alerts = 0;
            casualty.lastAlertAt.reset();
            casualty.known = {.casualty = call.casualty, .name = casualty.known.name};
            return true;
        }
        break;
    case Kind::SelfCancel:
        casualty.cancelledAt = casualty.cancelledAt.value_or(heard.at);
        break;
    default:
        // That of a relay does not reach the casualty, which goes on calling.
        if (!casualty.acknowledged &&
            (call.kind == Kind::Acknowledgement || casualty.alerts == 0)) {
            casualty.acknowledged = Mark{.at = heard.at, .by = knowledge.party(call.from).label()};
        }
    }
    return false;
}

} // namespace

Distress::Distress(const Context& context)
    : m_context(context)
{
    Hub& hub = context.hub;
    hub.add(*this);
    hub.obeys<DscStep>([this](const DscStep& command) { return obey(command); });
    hub.listens<BeaconCalls>([this](const BeaconCalls& beacon) { join(beacon); });
    hub.listens<AlertClosed>([this](const AlertClosed& closed) { close(closed.alert); });
}

const Casualty* Distress::open(const std::string& key) const
{
    const auto found = m_context.state.casualties.find(key);
    return found == m_context.state.casualties.end() || found->second.closedAt ? nullptr
                                                                               : &found->second;
}

void Distress::hear(const HeardCall& heard, bool isExpansion)
{
    const dsc::Call& call = heard.call;
    Casualty casualty{.key = keyOf(call),
                      .known = {.casualty = call.casualty},
                      .link = heard.link,
                      .firstAt = heard.at};
    if (const auto found = m_context.state.casualties.find(casualty.key);
        found != m_context.state.casualties.end()) {
        if (!found->second.closedAt) {
            casualty = found->second;
        } else if (isExpansion || (call.kind != Kind::Alert &&
                                   !isNewRelay(found->second, *found->second.closedAt, heard))) {
            return;
        }
    }
    const bool isRenewed = !isExpansion && count(casualty, heard, m_context);
    learn(casualty, call, heard.at);
    if (casualty.khz == 0) {
        // Only VHF has FM.
        casualty.khz =
            heard.khz == 0 && call.mode == dsc::kFmVoice ? dsc::kChannel70Khz : heard.khz;
    }
    keep(std::move(casualty), isRenewed);
}

Alert Distress::alertOf(const Casualty& casualty) const
{
    const dsc::Call& known = casualty.known;
    // A cancellation of what was never heard is no call for help, but could be a misread one.
    const bool isOnlyCancel = casualty.cancelledAt && casualty.alerts == 0 &&
                              casualty.relayers.empty() && !casualty.acknowledged;
    const std::string who =
        m_context.isOwn(casualty) ? say("own ship") : m_context.party(casualty).label();
    const std::string nature = dsc::natureName(known.nature);
    Alert alert{.type = std::string(kType),
                .subject = known.casualty ? casualty.key : std::string(kUnknown),
                .instance = known.casualty ? "" : casualty.key,
                .priority = isOnlyCancel ? Priority::Warning : Priority::Distress,
                .title = casualty.cancelledAt ? say("DSC cancelled: {}, {}", who, nature)
                                              : say("DSC distress: {}, {}", who, nature),
                .text = storyOf(casualty, m_context),
                .source = casualty.link,
                .position = known.position,
                .positionAt = known.position ? casualty.positionAt : std::nullopt,
                .cancelled = casualty.cancelledAt.has_value()};
    const Target* target = known.casualty ? m_context.tracks.find(*known.casualty) : nullptr;
    if (target != nullptr && target->fix &&
        (!known.position ||
         (target->kind == TargetKind::Beacon && target->fix->time >= casualty.positionAt))) {
        alert.position = target->fix->position;
        alert.positionAt = target->fix->time;
        alert.text += ' ' + say("The position is from AIS.");
    }
    return alert;
}

void Distress::keep(Casualty casualty, bool soundsAgain)
{
    Alerts& alerts = m_context.alerts;
    const Procedure procedure = procedureFor(casualty, m_context, m_context.now());
    Alert alert = alertOf(casualty);
    const Step* next = procedure.next();
    alert.advice =
        next != nullptr ? next->text : say("When it is over, close the alert with the outcome.");
    bool isTaken = false;
    if (const auto kind =
            casualty.known.casualty ? casualty.known.casualty->beaconKind() : std::nullopt;
        kind && alerts.find(kType, alert.subject) == nullptr) {
        constexpr auto types = std::to_array<std::string_view>({"sart", "mob", "epirb"});
        const std::string_view type = types.at(static_cast<std::size_t>(*kind));
        if (const Alert* byAis = alerts.find(type, alert.subject)) {
            alert.type = type;
            alert.title = byAis->title;
        } else if (m_context.isShip() && kind == BeaconKind::Mob) {
            // A bridge steers back to a `mob`, and may know who wears it.
            alert.type = type;
            alert.title = say("Man overboard: {}", alert.subject);
        }
        const bool isCall =
            casualty.lastAlertAt == m_context.now() || open(casualty.key) == nullptr;
        m_context.hub.publish(
            BeaconCalls{*casualty.known.casualty, alert, isCall && !casualty.cancelledAt, isTaken});
    }
    if (!isTaken) {
        soundsAgain ? alerts.renew(alert) : alerts.raise(alert);
        const Alert* raised = alerts.find(alert.type, alert.subject, alert.instance);
        casualty.alert = raised != nullptr ? raised->id : 0;
    }
    if (casualty.acknowledged || casualty.cancelledAt || soundsAgain) {
        alerts.withdraw(kTimerType, casualty.key);
    }
    casualty.timerEnds = procedure.timerAfter(m_context.now());
    m_context.hub.record(std::move(casualty));
}

void Distress::join(const BeaconCalls& beacon)
{
    const Casualty* casualty = open(beacon.mmsi.toString());
    if (casualty != nullptr && m_context.alerts.find(kType, casualty->key) != nullptr) {
        beacon.isTaken = true;
        keep(*casualty);
    }
}

void Distress::close(const Alert& alert)
{
    std::vector<Casualty> closed;
    for (const auto& [key, casualty] : m_context.state.casualties) {
        if (!casualty.closedAt &&
            (casualty.alert == alert.id || (casualty.alert == 0 && alert.type == "mob"))) {
            closed.push_back(casualty);
        }
    }
    for (Casualty& casualty : closed) {
        casualty.closedAt = m_context.now();
        m_context.alerts.withdraw(kTimerType, casualty.key);
        m_context.log({.text = say("Distress of {} closed", m_context.party(casualty).label()),
                       .subject = casualty.key});
        m_context.hub.record(std::move(casualty));
    }
}

void Distress::markDone(const std::string& key, std::string_view step)
{
    if (const Casualty* found = open(key); found != nullptr && found->done(step) == nullptr) {
        Casualty casualty = *found;
        casualty.steps.push_back(
            {std::string(step), m_context.now(), m_context.hub.operatorName()});
        keep(std::move(casualty));
    }
}

Result<void> Distress::obey(const DscStep& command)
{
    const Casualty* found = open(command.casualty);
    if (found == nullptr) {
        return fail("there is no open DSC alert about \"{}\"", printable(command.casualty, 40));
    }
    if (command.khz) {
        if (std::ranges::count(kDistressPairs, *command.khz, &DistressPair::dscKhz) == 0) {
            return fail("{} kHz is not a DSC distress frequency", *command.khz);
        }
        Casualty casualty = *found;
        casualty.khz = *command.khz;
        m_context.log({.frequency = frequencyName(casualty.khz),
                       .text = say("Frequency entered for the alert of {}",
                                   m_context.party(casualty).label()),
                       .subject = casualty.key});
        keep(std::move(casualty));
        return {};
    }
    const Procedure procedure = procedureFor(*found, m_context, m_context.now());
    const auto step = std::ranges::find(procedure.steps, command.step, &Step::key);
    if (step == procedure.steps.end() || step->done) {
        return fail("the procedure has no step \"{}\" still to do", printable(command.step, 40));
    }
    m_context.log({.text = say("Done for {}: {}", m_context.party(*found).label(), step->text),
                   .subject = found->key});
    markDone(command.casualty, command.step);
    return {};
}

std::optional<Time> Distress::nextDeadline() const
{
    return m_context.store.casualtiesDue();
}

void Distress::logTimer(const Casualty& casualty)
{
    const Duration waited = *casualty.timerEnds - casualty.firstAt;
    if (waited > Procedure::kCoastWait) {
        const std::string text = say("No DSC acknowledgement for {} within {}",
                                     m_context.party(casualty).label(), formatDuration(waited));
        m_context.log({.text = text, .subject = casualty.key});
        // An alert that nobody has taken is sounding already.
        if (const Alert* alert = m_context.alerts.find(casualty.alert);
            alert != nullptr && !alert->needsAcknowledgement()) {
            m_context.alerts.raise({.type = std::string(kTimerType),
                                    .subject = casualty.key,
                                    .priority = Priority::Warning,
                                    .title = text,
                                    .advice = say("Take the next step of its procedure now."),
                                    .source = casualty.link,
                                    .group = casualty.alert});
        }
    }
}

void Distress::onDeadline()
{
    const Time now = m_context.now();
    std::vector<Casualty> due;
    for (const auto& [key, it] : m_context.state.casualties) {
        if (it.closedAt ? *it.closedAt + Store::kKeptClosed <= now
                        : it.timerEnds && *it.timerEnds <= now) {
            due.push_back(it);
        }
    }
    for (Casualty& casualty : due) {
        if (casualty.closedAt) {
            m_context.hub.record(CasualtyDropped{casualty.key});
        } else {
            logTimer(casualty);
            keep(std::move(casualty));
        }
    }
}

} // namespace watchdeck::gmdss
