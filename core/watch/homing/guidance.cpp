#include "core/watch/homing/guidance.h"

#include "core/base/language.h"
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
        return std::abs(off) < 3 ? say("ahead") : say("astern");
    }
    return off < 0 ? say("{:.0f}° to port", -off) : say("{:.0f}° to starboard", off);
}

std::string fixWords(const Quarry& quarry, Time now)
{
    const auto& fix = quarry.estimate.fix;
    if (!fix) {
        return say("No fix yet.");
    }
    const std::string bearings = say("{} bearings", fix->bearings);
    const std::string basis =
        std::array<std::string, 4>{bearings, say("its own position"),
                                   say("{} and its own position", bearings), say("signal strength")}
            .at(static_cast<std::size_t>(fix->basis));
    return say("{} ±{} by {} (95 %), from {}{}{}.", formatPosition(fix->position),
               metres(std::ceil(fix->ellipse.majorM)), metres(std::ceil(fix->ellipse.minorM)),
               basis, fix->rejected > 0 ? say("; {} rejected", fix->rejected) : "",
               now - quarry.fixAt > Guidance::kStaleAfter
                   ? say("; as of {}", formatTimeOfDay(quarry.fixAt))
                   : "");
}

std::string replyWords(const Quarry& quarry)
{
    if (!quarry.heard.isBeacon() || quarry.heard.mode == Mode::Cancelled) {
        return "";
    }
    if (quarry.heard.isFound) {
        return say("They know that they are found.");
    }
    return quarry.handling.isReplying ? say("Replying; the beacon has not heard us yet.")
                                      : say("They do not know that they are heard.");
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
        guidance.isBand = false;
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
        return fix ? say("It has gone silent. Make for the last fix, and allow for drift.")
                   : say("It has gone silent. Go back to where it was last heard.");
    }
    if (fix && fix->doubtsPosition) {
        return say(
            "Its own position and the bearings disagree. Check the compass, and both places.");
    }
    const auto own = knowledge.ownPosition(now);
    if (!own) {
        if (quarry.heard.mode == Mode::Typed) {
            return fix ? "" : say("Add a bearing that crosses at 15° or more.");
        }
        return say("Own position is not known. Follow the signal.");
    }
    if (fix && hasSights && localDistanceM(*own, fix->position) < kCloseM) {
        return say("Close now. Slow down, follow the arrow and keep a lookout.");
    }
    if (moveDeg && hasSights) {
        return say("{} Move {} to open the angle.",
                   fix ? say("The range is uncertain.")
                       : say("The bearings do not cross well enough."),
                   formatBearing(*moveDeg));
    }
    if (fix && !moveDeg) {
        return "";
    }
    if (quarry.pointer && !knowledge.ownHeadingDeg(now)) {
        return say("The heading is not known, so bearings cannot be plotted. Get under way.");
    }
    if (quarry.heard.hops > 0 && !guidance.warmth) {
        return say("It is heard only through other beacons. Widen the search.");
    }
    if (moveDeg && guidance.warmth) {
        return guidance.warmth->trend == Trend::Colder
                   ? say("Go back to the strongest point, then move {} or its opposite.",
                         formatBearing(*moveDeg))
                   : say("Hold {} until the signal falls.", formatBearing(*moveDeg));
    }
    return say("Move on a straight line, and watch the signal.");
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
        guidance.status += say(" · battery {} %", *heard.batteryPercent);
    }
    guidance.status += say(" · {} ago", formatDuration(std::max<Duration>(now - heard.at, 0s)));
    if (guidance.warmth) {
        constexpr auto kTrends = std::to_array<std::string_view>(
            {phrase("Signal"), phrase("Steady"), phrase("Warmer"), phrase("Colder")});
        guidance.trend =
            fmt::format("{}, {:.0f} dBm",
                        translated(kTrends.at(static_cast<std::size_t>(guidance.warmth->trend))),
                        guidance.warmth->rssiDbm);
        guidance.isBand = true;
        guidance.range = say("{0} to {1}", roughly(guidance.warmth->nearestM),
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
        std::to_array<std::string_view>({phrase("Slow"), phrase("Fast"), phrase("Cancelled"),
                                         phrase("Tag"), phrase("Typed bearings")});
    const Heard& heard = quarry.heard;
    return fmt::format("{}{}{}{}{}{}{}", heard.isTest ? say("TEST, ") : "",
                       translated(kModes.at(static_cast<std::size_t>(heard.mode))),
                       heard.byDeadMan ? say(", dead man") : "",
                       heard.wasWoken ? say(", woken") : "",
                       heard.hops > 0 ? say(", relayed ×{}", heard.hops) : "",
                       quarry.handling.isClosed ? say(", closed") : "",
                       quarry.handling.joined ? say(", joined to MOB") : "");
}

std::string joinWords(const Quarry& quarry, const Alert& overboard)
{
    const bool isJoined = quarry.handling.joined == overboard.id;
    const std::string time = formatTimeOfDay(overboard.raisedAt);
    std::string words =
        overboard.person.empty() ? say("Mark, {}", time) : overboard.person + ", " + time;
    if (isJoined) {
        words += say(" (joined)");
    } else if (const auto& fix = quarry.estimate.fix; fix && overboard.position) {
        words += say(", {} off", metres(localDistanceM(fix->position, *overboard.position)));
    }
    return words;
}

std::string textWords(const Text& text)
{
    constexpr auto kStages = std::to_array<std::string_view>(
        {"", phrase(" (sending)"), phrase(" (delivered)"), phrase(" (not confirmed)")});
    const std::string time = formatHourMinute(text.at);
    return (text.stage == Text::Stage::Received ? say("{} From them: \"{}\"", time, text.words)
                                                : say("{} To them: \"{}\"", time, text.words)) +
           translated(kStages.at(static_cast<std::size_t>(text.stage)));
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
    return isListening
               ? say("Listening. Ignored: {:.0f} foreign, {:.0f} malformed.", foreign, malformed)
               : say("No link is listening for search beacons.");
}

} // namespace watchdeck::homing
