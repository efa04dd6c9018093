#include "core/watch/homing/guidance.h"

#include "core/homing/attitude.h"

#include <algorithm>
#include <cmath>

namespace watchdeck::homing {
namespace {

/// A bearing steers for this long.
constexpr Duration kFreshBearing = 12s;
constexpr double kCloseM = 100;

/// The last mile is walked and rowed, in metres.
std::string metres(double range)
{
    return range < 1000 ? fmt::format("{:.0f} m", range) : formatRange(range);
}

std::string roughly(double range)
{
    const double step = std::max(std::pow(10, std::floor(std::log10(range / 3))), 1.0);
    return metres(std::max(std::round(range / step), 1.0) * step);
}

std::string sideWords(double relativeDeg)
{
    const double off = std::round(std::remainder(relativeDeg, 360));
    if (std::abs(off) < 3 || std::abs(off) > 177) {
        return std::abs(off) < 3 ? "ahead" : "astern";
    }
    return fmt::format("{:.0f}° to {}", std::abs(off), off < 0 ? "port" : "starboard");
}

std::string fixWords(const Quarry& quarry, Time now)
{
    const auto& fix = quarry.estimate.fix;
    if (!fix) {
        return "No fix yet.";
    }
    const std::string bearings = fmt::format("{} bearings", fix->bearings);
    const std::string basis =
        std::array<std::string, 4>{bearings, "its own position", bearings + " and its own position",
                                   "signal strength"}
            .at(static_cast<std::size_t>(fix->basis));
    return fmt::format("{} ±{} by {} (95 %), from {}{}{}.", formatPosition(fix->position),
                       metres(std::ceil(fix->ellipse.majorM)),
                       metres(std::ceil(fix->ellipse.minorM)), basis,
                       fix->rejected > 0 ? fmt::format("; {} rejected", fix->rejected) : "",
                       now - quarry.fixAt > Guidance::kStaleAfter
                           ? fmt::format("; as of {}", formatTimeOfDay(quarry.fixAt))
                           : "");
}

std::string replyWords(const Quarry& quarry)
{
    if (!quarry.heard.isBeacon() || quarry.heard.mode == Mode::Cancelled) {
        return "";
    }
    if (quarry.heard.isFound) {
        return "They know that they are found.";
    }
    return quarry.handling.isReplying ? "Replying; the beacon has not heard us yet."
                                      : "They do not know that they are heard.";
}

/// By the fix, but close in by the latest bearings, which are then the better guide.
void aim(Guidance& guidance, const Knowledge& knowledge, const Quarry& quarry, Time now)
{
    const auto own = knowledge.ownPosition(now);
    const auto heading = knowledge.ownHeadingDeg(now);
    const auto& fix = quarry.estimate.fix;
    std::optional<double> trueDeg;
    bool isClose = true;
    if (fix && own) {
        const RangeBearing to = rangeBearing(*own, fix->position);
        trueDeg = to.bearingDeg;
        isClose = to.rangeM < 2 * fix->ellipse.majorM;
        guidance.range = metres(to.rangeM);
    }
    if (own && isClose) {
        std::vector<Sight> near;
        std::ranges::copy_if(quarry.clues.sights, std::back_inserter(near), [&](const Sight& each) {
            return localDistanceM(each.from, *own) < 100;
        });
        const auto line = steadyLine(near);
        const bool isTyped = quarry.heard.mode == Mode::Typed;
        if (line && (now - line->time <= kFreshBearing || (isTyped && !fix))) {
            trueDeg = line->bearingDeg;
        }
    }
    const bool hasPointer = quarry.pointer && now - quarry.pointer->at <= kFreshBearing;
    if (hasPointer && (!trueDeg || !heading)) {
        guidance.arrowDeg = quarry.pointer->relativeDeg;
        guidance.direction = sideWords(quarry.pointer->relativeDeg);
    } else if (trueDeg) {
        guidance.isNorthUp = !heading;
        guidance.arrowDeg = wrapBearing(*trueDeg - heading.value_or(0));
        guidance.direction =
            formatBearing(*trueDeg) + (heading ? ", " + sideWords(*trueDeg - *heading) : "");
    }
}

std::string adviceFor(const Guidance& guidance, const Knowledge& knowledge, const Quarry& quarry,
                      Time now)
{
    const auto& [fix, moveDeg] = quarry.estimate;
    const bool hasSights = !quarry.clues.sights.empty();
    if (quarry.heard.mode == Mode::Cancelled || quarry.handling.isClosed) {
        return "";
    }
    if (guidance.isStale) {
        return fix ? "It has gone silent. Make for the last fix, and allow for drift."
                   : "It has gone silent. Go back to where it was last heard.";
    }
    if (fix && fix->doubtsPosition) {
        return "Its own position and the bearings disagree. Check the compass, and both places.";
    }
    const auto own = knowledge.ownPosition(now);
    if (!own) {
        if (quarry.heard.mode == Mode::Typed) {
            return fix ? "" : "Add a bearing that crosses at 15° or more.";
        }
        return "Own position is not known. Follow the signal.";
    }
    if (fix && hasSights && localDistanceM(*own, fix->position) < kCloseM) {
        return "Close now. Slow down, follow the arrow and keep a lookout.";
    }
    if (moveDeg && hasSights) {
        return fmt::format("{} Move {} to open the angle.",
                           fix ? "The range is uncertain."
                               : "The bearings do not cross well enough.",
                           formatBearing(*moveDeg));
    }
    if (fix && !moveDeg) {
        return "";
    }
    if (quarry.pointer && !knowledge.ownHeadingDeg(now)) {
        return "The heading is not known, so bearings cannot be plotted. Get under way.";
    }
    if (quarry.heard.hops > 0 && !guidance.warmth) {
        return "It is heard only through other beacons. Widen the search.";
    }
    if (moveDeg && guidance.warmth) {
        return guidance.warmth->trend == Trend::Colder
                   ? fmt::format("Go back to the strongest point, then move {} or its opposite.",
                                 formatBearing(*moveDeg))
                   : fmt::format("Hold {} until the signal falls.", formatBearing(*moveDeg));
    }
    return "Move on a straight line, and watch the signal.";
}

} // namespace

Guidance guidanceOf(const Knowledge& knowledge, const Quarry& quarry, Time now)
{
    const Heard& heard = quarry.heard;
    Guidance guidance{.id = quarry.id(),
                      .label = knowledge.labelOf(quarry.id()),
                      .status = modeWords(quarry),
                      .isCalling = knowledge.alertOf(quarry) != nullptr,
                      .isStale =
                          heard.mode != Mode::Typed && now - heard.at > Guidance::kStaleAfter,
                      .fix = fixWords(quarry, now),
                      .reply = replyWords(quarry),
                      .warmth = warmthOf(quarry.clues.strengths, now)};
    if (heard.batteryPercent) {
        guidance.status += fmt::format(" · battery {} %", *heard.batteryPercent);
    }
    guidance.status +=
        fmt::format(" · {} ago", formatDuration(std::max<Duration>(now - heard.at, 0s)));
    if (guidance.warmth) {
        constexpr auto kTrends =
            std::to_array<std::string_view>({"Signal", "Steady", "Warmer", "Colder"});
        guidance.trend = fmt::format("{}, {:.0f} dBm",
                                     kTrends.at(static_cast<std::size_t>(guidance.warmth->trend)),
                                     guidance.warmth->rssiDbm);
        guidance.range = fmt::format("{} to {}", roughly(guidance.warmth->nearestM),
                                     roughly(guidance.warmth->farthestM));
    }
    aim(guidance, knowledge, quarry, now);
    guidance.advice = adviceFor(guidance, knowledge, quarry, now);
    return guidance;
}

std::vector<const Quarry*> listed(const Knowledge& knowledge)
{
    std::vector<const Quarry*> list;
    list.reserve(knowledge.state.quarries.size());
    for (const auto& [id, quarry] : knowledge.state.quarries) {
        list.push_back(&quarry);
    }
    std::ranges::stable_sort(list, {}, [&](const Quarry* quarry) {
        const Alert* alert = knowledge.alertOf(*quarry);
        return std::tuple(alert == nullptr, alert != nullptr ? alert->id : 0,
                          quarry->handling.isClosed, quarry->heard.mode == Mode::Tag);
    });
    return list;
}

std::string modeWords(const Quarry& quarry)
{
    constexpr auto kModes =
        std::to_array<std::string_view>({"Slow", "Fast", "Cancelled", "Tag", "Typed bearings"});
    const Heard& heard = quarry.heard;
    return fmt::format("{}{}{}{}{}{}{}", heard.isTest ? "TEST, " : "",
                       kModes.at(static_cast<std::size_t>(heard.mode)),
                       heard.byDeadMan ? ", dead man" : "", heard.wasWoken ? ", woken" : "",
                       heard.hops > 0 ? fmt::format(", relayed ×{}", heard.hops) : "",
                       quarry.handling.isClosed ? ", closed" : "",
                       quarry.handling.joined ? ", joined to MOB" : "");
}

std::string joinWords(const Quarry& quarry, const Alert& overboard)
{
    const bool isJoined = quarry.handling.joined == overboard.id;
    std::string words = fmt::format("{}, {}", overboard.person.empty() ? "Mark" : overboard.person,
                                    formatTimeOfDay(overboard.raisedAt));
    if (isJoined) {
        words += " (joined)";
    } else if (const auto& fix = quarry.estimate.fix; fix && overboard.position) {
        words +=
            fmt::format(", {} off", metres(localDistanceM(fix->position, *overboard.position)));
    }
    return words;
}

std::string textWords(const Text& text)
{
    constexpr auto kStages =
        std::to_array<std::string_view>({"", " (sending)", " (delivered)", " (not confirmed)"});
    return fmt::format("{} {} them: \"{}\"{}", formatHourMinute(text.at),
                       text.stage == Text::Stage::Received ? "From" : "To", text.words,
                       kStages.at(static_cast<std::size_t>(text.stage)));
}

std::string scanWords(const State& state, Time now)
{
    bool isListening = false;
    double foreign = 0;
    double malformed = 0;
    for (const auto& [link, scanner] : state.scanners) {
        if (now - scanner.at < Scanner::kLostAfter) {
            isListening = true;
            foreign += static_cast<double>(scanner.foreign);
            malformed += static_cast<double>(scanner.malformed);
        }
    }
    return isListening ? fmt::format("Listening. Ignored: {:.0f} foreign, {:.0f} malformed.",
                                     foreign, malformed)
                       : "No link is listening for search beacons.";
}

} // namespace watchdeck::homing
