#include "app/station/beacons/recording_job.h"

#include "core/codec/beacon406/message.h"
#include "core/meosar/solver.h"

#include <algorithm>

namespace watchdeck {

namespace {

constexpr double kSameStationM = 100;
constexpr double kReferenceInPlaceM = 20'000;
constexpr std::size_t kMaxCalibrated = 256;
/// An unread burst that comes again within these is the same one, read at last.
constexpr double kSameBurstS = 0.05;
constexpr double kSameBurstHz = 20;
constexpr std::size_t kMaxUnreadKept = 1000;

StationCalibration calibrationFor(const meosar::Recording& recording,
                                  const std::optional<StationCalibration>& known)
{
    const bool applies = known &&
                         rangeBearing(known->station, recording.station).rangeM < kSameStationM &&
                         abs(recording.start - known->time) < RecordingJob::kCalibrationLasts;
    return {recording.station, recording.start,
            applies ? known->channels : std::vector<meosar::Calibration>()};
}

/// True for a reference beacon that is where it should be, but whose message would raise an alert.
bool isOnlyAReference(const meosar::Burst& burst, const BeaconsConfig& config)
{
    const auto isIt = [&](const BeaconsConfig::Reference& reference) {
        return reference.hexId.starts_with(burst.hexId.substr(0, 15)) &&
               (!burst.fix ||
                rangeBearing(burst.fix->position, {reference.lat, reference.lon}).rangeM <
                    kReferenceInPlaceM + 2 * burst.fix->ellipse.majorM);
    };
    const auto message = beacon406::decodeHex(burst.hex);
    return burst.verified && message && !message->calibration && !burst.hexId.empty() &&
           std::ranges::any_of(config.references, isIt);
}

void addTo(StationCalibration& calibration, const meosar::Calibration& channel)
{
    std::erase_if(calibration.channels, [&](const meosar::Calibration& old) {
        return old.satellite == channel.satellite;
    });
    if (calibration.channels.size() == kMaxCalibrated) {
        calibration.channels.erase(calibration.channels.begin());
    }
    calibration.channels.push_back(channel);
}

} // namespace

void RecordingJob::run(const Order& order, const Events& events)
{
    state = State::Running;
    Result<void> solved;
    try {
        solved = solve(order, events);
    } catch (const std::exception& thrown) {
        // Such as memory running out, which must not end the watch.
        solved = fail("the solver failed: {}", thrown.what());
    }
    if (!solved) {
        state = State::Failed;
        error = QString::fromStdString(solved.error().message);
    } else if (state == State::Running) {
        state = State::Done;
        done = 1;
    }
}

Result<void> RecordingJob::solve(const Order& order, const Events& events)
{
    const auto file = order.source();
    if (!file) {
        return fail(file.error());
    }
    const StationCalibration before = calibrationFor(file->recording, order.calibration);
    carriedChannels = static_cast<int>(before.channels.size());
    meosar::Options options{.threads = order.config.threads,
                            .pictures = order.pictures,
                            .calibration = before.channels};
    options.selfTests = order.config.selfTests;
    for (const BeaconsConfig::Reference& reference : order.config.references) {
        options.references.push_back(
            {reference.hexId, {reference.lat, reference.lon}, reference.heightM});
    }

    std::vector<std::pair<double, double>> unreadAt;
    const auto count = [&](const meosar::Burst& burst) {
        unread -= static_cast<int>(std::erase_if(unreadAt, [&](const auto& at) {
            return std::abs(at.first - burst.offsetS) < kSameBurstS &&
                   std::abs(at.second - burst.frequencyHz) < kSameBurstHz;
        }));
        ++(burst.verified ? read : unread);
        if (!burst.verified && unreadAt.size() < kMaxUnreadKept) {
            unreadAt.emplace_back(burst.offsetS, burst.frequencyHz);
        }
    };
    const auto found = [&](const meosar::Finding& finding) {
        if (const auto* burst = std::get_if<meosar::Burst>(&finding)) {
            count(*burst);
            if (!isOnlyAReference(*burst, order.config)) {
                events.burst(*burst);
            }
        } else if (const auto* interferer = std::get_if<meosar::Interferer>(&finding)) {
            ++interferers;
            events.interferer(*interferer);
        } else if (const auto* channel = std::get_if<meosar::Calibration>(&finding)) {
            calibration = calibration.value_or(before);
            addTo(*calibration, *channel);
        } else if (const auto& remark = std::get<meosar::Remark>(finding);
                   remarks.size() < kMaxRemarks) {
            remarks << QString::fromStdString(
                remark.satellite.empty() ? remark.text : remark.satellite + ": " + remark.text);
        }
    };
    const auto progress = [&](double part) {
        done = part;
        if (!events.progress(*this)) {
            state = State::Cancelled;
        }
        return state == State::Running;
    };
    return meosar::solve(file->recording, *file->samples, options, {found, progress});
}

QString RecordingJob::outcome() const
{
    QStringList parts;
    const auto add = [&](int count, const QString& one, const QString& many) {
        if (count > 0) {
            parts << (count == 1 ? one : many).arg(count);
        }
    };
    add(read, tr("%1 burst read"), tr("%1 bursts read"));
    add(unread, tr("%1 burst not read"), tr("%1 bursts not read"));
    add(interferers, tr("%1 interferer"), tr("%1 interferers"));
    add(calibration ? static_cast<int>(calibration->channels.size()) : 0,
        tr("%1 channel calibrated"), tr("%1 channels calibrated"));
    const int percent = static_cast<int>(done * 100);
    switch (state) {
    case State::Waiting:
        return tr("waiting");
    case State::Running:
        parts.prepend(tr("%1 %").arg(percent));
        break;
    case State::Cancelled:
        parts.prepend(tr("cancelled at %1 %").arg(percent));
        break;
    case State::Failed:
        parts.append(tr("not solved: %1").arg(error));
        break;
    case State::Done:
        break;
    }
    return parts.isEmpty() ? tr("no burst") : parts.join(", ");
}

} // namespace watchdeck
