#include "core/watch/monitoring/schedule.h"

#include "core/codec/base_unit/message.h"

#include <algorithm>
#include <cmath>

namespace watchdeck {

namespace {

constexpr int kWrap = base_unit::kSequences;

int wrapped(int sequence)
{
    return (sequence % kWrap + kWrap) % kWrap;
}

} // namespace

std::optional<int> offsetOf(const Schedule& schedule, const Arrival& report)
{
    if (!schedule.sequence) {
        return std::nullopt;
    }
    // Of the slots with this sequence number, the last that is not in the future.
    const int ahead = wrapped(report.sequence - *schedule.sequence);
    const double elapsed = toSeconds(report.at - schedule.dueAt) / toSeconds(report.interval);
    const int offset =
        ahead + kWrap * static_cast<int>(std::floor((elapsed + 0.5 - ahead) / kWrap));
    if (offset >= 0) {
        return offset;
    }
    const bool isOfThisVoyage = schedule.slot + offset >= 0;
    const bool wasSentLongAgo = report.isTimed && elapsed < -1.5;
    // A unit that reports sooner than we think is likelier than a delay of nearly a whole wrap.
    if (!wasSentLongAgo && ahead < (isOfThisVoyage ? kWrap / 8 : kWrap / 2)) {
        return ahead;
    }
    return isOfThisVoyage ? std::optional(offset) : std::nullopt;
}

void advance(Schedule& schedule, int count, Duration interval)
{
    schedule.dueAt += count * interval;
    schedule.slot += count;
    if (schedule.sequence) {
        schedule.sequence = wrapped(*schedule.sequence + count);
    }
}

void resynchronise(Schedule& schedule, const Arrival& report)
{
    schedule.dueAt = report.at;
    schedule.sequence = report.sequence;
    schedule.lateRun = 0;
}

void numberByTime(Schedule& schedule, Arrival& report)
{
    const double slots = toSeconds(report.at - schedule.dueAt) / toSeconds(report.interval);
    report.sequence = schedule.sequence.value_or(0);
    if (report.at > schedule.dueAt - report.interval + report.window || !schedule.sequence) {
        resynchronise(schedule, report);
    } else {
        report.sequence =
            wrapped(report.sequence + std::min(-1, static_cast<int>(std::lround(slots))));
    }
}

bool confirmsStray(Schedule& schedule, const Arrival& report)
{
    const bool isInStep =
        schedule.straySequence == wrapped(report.sequence - 1) && schedule.strayAt &&
        abs(report.at - *schedule.strayAt - report.interval) < report.interval / 2;
    schedule.straySequence = report.sequence;
    schedule.strayAt = report.at;
    return isInStep;
}

void followDrift(Schedule& schedule, int slot, Duration lateBy, const Arrival& report)
{
    const Duration first = std::exchange(schedule.lateBefore, schedule.lateLast);
    const Duration second = std::exchange(schedule.lateLast, lateBy);
    schedule.lateRun =
        std::exchange(schedule.lateSlot, slot) + 1 == slot ? std::min(schedule.lateRun + 1, 3) : 1;
    const bool isGrowing = first < second && second < lateBy && lateBy > report.window / 2;
    const Duration least = std::min({first, second, lateBy});
    if (schedule.lateRun < 3 || (!isGrowing && least <= report.window)) {
        return;
    }
    // A wrong guess makes an alarm late, so a step is small unless the bearer's times prove it.
    const Duration most = report.isTimed ? report.interval / 2 : report.window;
    schedule.dueAt +=
        std::clamp(isGrowing ? std::min(second, least + report.window) : least, Duration(), most);
    schedule.lateRun = 0;
}

} // namespace watchdeck
