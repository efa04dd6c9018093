#include "core/watch/homing/plotter.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/homing/store.h"
#include "core/watch/outputs/written.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace watchdeck::homing {
namespace {

/// Between a heading and the course made good.
constexpr double kLeewayDeg = 8;

double tenths(double value)
{
    return std::round(value * 10) / 10;
}

bool isName(std::string_view text)
{
    return !text.empty() && text.size() <= Plotter::kMaxNameBytes &&
           std::ranges::none_of(text, [](unsigned char c) { return c < ' '; });
}

/// Bearings from one spot share their reflections, and many of them would only feign certainty.
bool isNews(const Quarry& quarry, const Sight& sight)
{
    for (const Sight& last : quarry.clues.sights | std::views::reverse) {
        if (last.source == sight.source) {
            return sight.time - last.time >=
                   (localDistanceM(last.from, sight.from) >= 2 ? Duration(900ms) : 10s);
        }
    }
    return true;
}

Beliefs beliefsOf(const Settings::Homing& settings)
{
    constexpr double kKnot = kMetresPerNm / 3600;
    const double towards = settings.driftTowardsDeg * kRadiansPerDegree;
    const double speed = settings.driftKn * kKnot;
    return {{speed * std::sin(towards), speed * std::cos(towards)},
            settings.driftErrorKn * kKnot,
            settings.compassErrorDeg};
}

} // namespace

Plotter::Plotter(const Context& context, Alarms& alarms)
    : m_context(context)
    , m_alarms(alarms)
    , m_platform(context)
{
    context.hub.add(*this);
    context.hub.obeys<AddBearing>([this](const AddBearing& command) { return addTyped(command); });
    context.hub.obeys<ClearPlot>([this](const ClearPlot& command) { return clear(command); });
}

Result<const Quarry*> Plotter::meet(std::string_view name, Mode mode, const std::string& link)
{
    const std::string id = m_context.idOf(name);
    if (!isName(id)) {
        return fail("a beacon's name must be one line of 1 to {} bytes", kMaxNameBytes);
    }
    const Quarry* quarry = m_context.state.find(id);
    if (quarry == nullptr ||
        (!quarry->heard.isBeacon() && m_context.now() - quarry->heard.at >= 1s)) {
        quarry = m_context.keep({.id = id,
                                 .mode = quarry != nullptr ? quarry->heard.mode : mode,
                                 .at = m_context.now(),
                                 .link = link});
    }
    if (quarry == nullptr) {
        return fail("{} beacons are plotted already", State::kMaxQuarries);
    }
    return quarry;
}

void Plotter::addOwn(const Quarry& quarry, const Measured& measured, const std::string& link)
{
    const Time now = m_context.now();
    if (measured.quality < kLeastQuality || (quarry.pointer && now - quarry.pointer->at < 450ms)) {
        return;
    }
    const Settings::Homing& settings = m_context.settings;
    const double relativeDeg = wrapBearing(measured.bearingDeg + settings.mountDeg);
    ClueAdded clue{.id = quarry.id(), .pointer = Pointer{now, tenths(relativeDeg)}};
    const auto pose = m_platform.pose();
    if (const auto from = m_context.ownPosition(now); from && pose) {
        // Near the zenith, a small error of direction is a large one of bearing.
        const double errorDeg =
            std::hypot(settings.bearingErrorDeg * (measured.quality < 0.4 ? 3 : 1),
                       pose->hasCompass ? 0 : kLeewayDeg) /
            std::max(std::cos(measured.elevationDeg * kRadiansPerDegree), 0.2);
        const Sight sight{now, *from,
                          tenths(trueBearingDeg(relativeDeg, measured.elevationDeg, pose->attitude,
                                                measured.isElevationUnsigned)),
                          tenths(errorDeg), link};
        if (isNews(quarry, sight)) {
            clue.sight = sight;
        }
    }
    if (clue.sight && !settings.share.empty()) {
        const std::string fields = toJson(AddBearing{quarry.id(), clue.sight->bearingDeg,
                                                     clue.sight->from, clue.sight->errorDeg});
        m_context.hub.record(Written{.link = settings.share,
                                     .text = R"({"kind":"sight",)" + fields.substr(1) + '\n'});
    }
    m_context.hub.record(std::move(clue));
}

Result<Sight> Plotter::sightOf(const AddBearing& bearing, const std::string& source) const
{
    const auto from = bearing.from ? bearing.from : m_context.ownPosition(m_context.now());
    const double errorDeg = bearing.errorDeg.value_or(AddBearing::kUsualErrorDeg);
    if (!from || !from->isValid()) {
        return from ? fail("the position is not on the earth")
                    : fail("own position is not known: say where the bearing was taken");
    }
    if (bearing.bearingDeg < 0 || bearing.bearingDeg > 360) {
        return fail("the bearing must be from 0 to 360 degrees");
    }
    if (errorDeg < 0.1 || errorDeg > 90) {
        return fail("the error must be from 0.1 to 90 degrees");
    }
    if (bearing.age < 0s || bearing.age >= State::kClueLife) {
        return fail("the bearing must be less than {} minutes old", State::kClueLife / 1min);
    }
    if (!bearing.from && !m_context.settings.position && bearing.age > 10s) {
        return fail("say where an earlier bearing was taken");
    }
    if (!bearing.source.empty() && !isName(bearing.source)) {
        return fail("the source must be one line of at most {} bytes", kMaxNameBytes);
    }
    return Sight{m_context.now() - bearing.age, *from, wrapBearing(bearing.bearingDeg), errorDeg,
                 bearing.source.empty() ? source : bearing.source};
}

Result<void> Plotter::addShared(const AddBearing& bearing, const std::string& link)
{
    const auto sight = bearing.from ? sightOf(bearing, link) : fail(R"(it needs "lat" and "lon")");
    if (!sight) {
        return fail(sight.error());
    }
    return meet(bearing.subject, Mode::Tag, link).map([&](const Quarry* quarry) {
        // A broadcast brings our own back.
        const bool isEcho = std::ranges::any_of(quarry->clues.sights, [&](const Sight& each) {
            return each.from == sight->from && each.bearingDeg == sight->bearingDeg &&
                   sight->time - each.time < 5s;
        });
        if (!isEcho && isNews(*quarry, *sight)) {
            m_context.hub.record(ClueAdded{.id = quarry->id(), .sight = *sight});
        }
    });
}

Result<void> Plotter::addTyped(const AddBearing& command)
{
    // Each place is taken to have a direction finder of its own.
    auto sight = sightOf(command, command.from ? formatPosition(*command.from)
                                               : verbatim("own direction finder"));
    if (!sight) {
        return fail(sight.error());
    }
    sight->isTyped = true;
    return meet(command.subject, Mode::Typed, "").map([&](const Quarry* quarry) {
        m_context.hub.record(ClueAdded{.id = quarry->id(), .sight = *sight});
        m_context.hub.record(
            Noted{quarry->id(),
                  say("Bearing {} ±{:g}° from {} at {}.", formatBearing(sight->bearingDeg),
                      sight->errorDeg, formatPosition(sight->from), formatTimeOfDay(sight->time))});
        solve(*quarry);
    });
}

void Plotter::addClaim(const Quarry& quarry, const Claim& claim)
{
    const std::vector<Claim>& claims = quarry.clues.claims;
    if (claims.empty() || claim.time - claims.back().time >= 15s) {
        m_context.hub.record(ClueAdded{.id = quarry.id(), .claim = claim});
    }
}

void Plotter::addStrength(const Quarry& quarry, double rssiDbm)
{
    const Time now = m_context.now();
    const std::vector<Strength>& strengths = quarry.clues.strengths;
    if (strengths.empty() || now - strengths.back().time >= 900ms) {
        m_context.hub.record(ClueAdded{
            .id = quarry.id(), .strength = Strength{now, m_context.ownPosition(now), rssiDbm}});
    }
}

bool Plotter::isSearching() const
{
    return m_context.state.waking.sendAt ||
           std::ranges::any_of(m_context.state.quarries,
                               [&](const auto& each) {
                                   const Heard& heard = each.second.heard;
                                   return m_context.alertOf(each.second) != nullptr ||
                                          (heard.isTest && m_context.now() - heard.at < 10min);
                               }) ||
           !m_context.joinable().empty();
}

void Plotter::cover()
{
    const Time now = m_context.now();
    const auto here = m_context.ownPosition(now);
    const auto& covered = m_context.state.covered;
    if (!here || (!covered.empty() && now - covered.back().at < 900ms)) {
        return;
    }
    const double reachM = m_context.settings.reachM;
    const double movedM = covered.empty() ? 1e9 : localDistanceM(covered.back().position, *here);
    if (movedM >= reachM / 4 && isSearching()) {
        const bool isAfterGap =
            covered.empty() || (movedM > reachM && now - covered.back().at > 10s);
        m_context.hub.record(Covered{now, *here, isAfterGap});
    }
}

Result<void> Plotter::clear(const ClearPlot& command)
{
    if (command.subject.empty()) {
        m_context.hub.record(Cleared{});
        m_context.hub.record(Noted{"", say("The ground covered was cleared.")});
        return {};
    }
    return m_context.find(command.subject).map([&](const Quarry* quarry) {
        // One that was closed and still sends must be remembered, or it would alert again.
        const bool isSending =
            quarry->heard.isBeacon() && m_context.now() - quarry->heard.at < 5min;
        m_context.hub.record(Noted{quarry->id(), say("The plot was cleared.")});
        m_context.hub.record(
            Cleared{quarry->id(), m_context.alertOf(*quarry) == nullptr && !isSending});
    });
}

std::optional<Time> Plotter::dropTimeOf(const Quarry& quarry) const
{
    const Time time = quarry.heard.at + State::kKept;
    return m_context.alertOf(quarry) == nullptr ? std::optional(time) : std::nullopt;
}

std::optional<Time> Plotter::nextDeadline() const
{
    std::optional<Time> next;
    for (const auto& [id, quarry] : m_context.state.quarries) {
        next = earliest(next, quarry.solveAt);
        if (!next || quarry.heard.at + State::kKept < *next) {
            next = earliest(next, dropTimeOf(quarry));
        }
    }
    return next;
}

void Plotter::onDeadline()
{
    std::vector<std::string> stale;
    for (const auto& [id, quarry] : m_context.state.quarries) {
        if (quarry.solveAt && *quarry.solveAt <= m_context.now()) {
            solve(quarry);
        }
        if (const auto time = dropTimeOf(quarry); time && *time <= m_context.now()) {
            stale.push_back(id);
        }
    }
    for (std::string& id : stale) {
        m_context.hub.record(Cleared{std::move(id), true});
    }
}

void Plotter::solve(const Quarry& quarry)
{
    const Time now = m_context.now();
    Solved solved{quarry.id(), estimate(quarry.clues, beliefsOf(m_context.settings), now), now};
    if (!solved.estimate.fix && quarry.estimate.fix && now - quarry.fixAt < kFixHeld &&
        quarry.heard.mode != Mode::Typed) {
        solved.estimate.fix = quarry.estimate.fix;
        solved.fixAt = quarry.fixAt;
    }
    m_context.hub.record(std::move(solved));
    m_alarms.refresh(quarry);
}

} // namespace watchdeck::homing
