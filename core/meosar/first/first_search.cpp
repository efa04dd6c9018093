#include "core/meosar/first/first_search.h"

#include "core/base/language.h"
#include "core/meosar/doubts.h"
#include "core/meosar/first/fine_search.h"
#include "core/meosar/first/survey.h"

namespace watchdeck::meosar {

namespace {

/// A frame is searched when so many later ones are in memory, and until so few earlier ones are.
constexpr int kAhead = 10;
constexpr int kBehind = 6;
/// In one batch of frames. It bounds the time that heavy interference can take.
constexpr int kMostTries = 200;
/// Worth trying to read; and, unread, sure to be no noise. The best of an hour's noise is about 38.
constexpr double kLeastSignificance = 34;
constexpr double kLeastBreadth = 48;
/// A line this plain is not found again.
constexpr double kPlainPower = 12;
/// An unread burst waits this long for those that overlap it.
constexpr double kWaitS = 0.3;
constexpr double kStrayReachS = 0.6;
constexpr double kMainLobeHz = 1500;
constexpr std::size_t kMostEarlier = 256;
constexpr int kMostTogether = 8;

bool isSameBeacon(const Emitter& a, const Emitter& b)
{
    return std::abs(a.carrierHz - b.carrierHz) < 8 && (a.place.at - b.place.at).norm() < 30e3;
}

} // namespace

FirstSearch::FirstSearch(const Scene& scene, const Samples& samples, Reporter& reporter)
    : m_scene(scene)
    , m_reporter(reporter)
    , m_grid(scene)
    , m_interferers(scene, reporter)
    , m_secondLook(scene, samples, reporter)
    , m_cancelled(scene)
{
}

void FirstSearch::report(const FirstReading& reading, const Burst& how)
{
    const std::string hexId = m_reporter.report(m_scene, reading, how);
    if (reading.message.isVerified() && !hexId.empty() && reading.solution.problem.empty()) {
        m_secondLook.know(hexId, reading);
    }
}

void FirstSearch::accept(FirstReading reading)
{
    surveyIfAmiss(m_scene, reading);
    const Aim heard = foundBy(reading.baseband.aim, reading.measurements).first;
    const bool isSound = reading.solution.problem.empty();
    auto pictures = m_reporter.picture(m_scene, reading);
    m_cancelled.add(std::move(reading), std::move(pictures));
    const double fromS = heard.emitter.timeS - Waveform::kHalfS;
    const double toS = heard.emitter.timeS + Waveform::kHalfS;
    if (isSound) {
        m_grid.refresh(heard.emitter, fromS, toS);
    } else {
        m_grid.blank(heard, fromS, toS);
    }
}

void FirstSearch::retryNear(const Emitter& emitter)
{
    const auto overlaps = [&](const Unread& unread) {
        const Emitter& other = unread.aim.emitter;
        return std::abs(other.timeS - emitter.timeS) < 2 * Waveform::kHalfS + 0.05 &&
               std::abs(other.carrierHz - emitter.carrierHz) < 4000;
    };
    std::vector<Unread> waiting;
    for (Unread& unread : std::exchange(m_unread, {})) {
        if (!overlaps(unread)) {
            waiting.push_back(std::move(unread));
            continue;
        }
        // It may have been no more than the other's shadow.
        if (const Carrier carrier = fitCarrier(m_scene, Waveform::atCarrier(unread.aim.emitter));
            carrier.significance() > kLeastSignificance) {
            FirstReading reading = readFirst(m_scene, carrier.aim);
            if (reading.message.isVerified()) {
                accept(reading);
            } else if (carrier.breadth(m_scene.sky.channels()) > kLeastBreadth) {
                waiting.push_back({carrier.aim, reading, m_reporter.picture(m_scene, reading),
                                   carrier.significance()});
            }
        }
    }
    m_unread = std::move(waiting);
}

void FirstSearch::examine(const Emitter& guess)
{
    const auto near = narrowDown(m_scene, guess);
    const Carrier carrier = near ? fitCarrier(m_scene, *near) : Carrier{};
    if (carrier.significance() < kLeastSignificance) {
        return;
    }
    // With so few satellites, a carrier in one of them is all that there is to go by.
    const bool isBroad =
        (m_scene.sky.channels() < 4 ? carrier.significance()
                                    : carrier.breadth(m_scene.sky.channels())) > kLeastBreadth;
    const Emitter& emitter = carrier.aim.emitter;
    if (carrier.isSteady) {
        m_interferers.add(carrier, isBroad);
        m_grid.refresh(emitter, 0, m_scene.spectra.end() * m_scene.spectra.hopS());
        return;
    }
    const bool isShadow = std::ranges::any_of(m_unread, [&](const Unread& unread) {
        const Emitter& other = unread.aim.emitter;
        return carrier.significance() < unread.significance / 4 &&
               std::abs(other.timeS - emitter.timeS) < 2 * Waveform::kHalfS &&
               std::abs(other.carrierHz - emitter.carrierHz) < kMainLobeHz &&
               (other.place.at - emitter.place.at).norm() < 1000e3;
    });
    // The lines of an unread burst's data, from about its own place.
    if (isShadow) {
        return;
    }
    const FirstReading reading = readFirst(m_scene, carrier.aim);
    if (reading.message.isVerified()) {
        accept(reading);
        retryNear(emitter);
        return;
    }
    Aim lit{emitter};
    for (std::size_t leg = 0; leg < carrier.powers.size(); ++leg) {
        if (isBroad || carrier.powers[leg] > kPlainPower) {
            lit.legs.push_back(carrier.aim.legs[leg]);
        }
    }
    if (!lit.legs.empty()) {
        m_grid.blank(lit, emitter.timeS - Waveform::kHalfS, emitter.timeS + Waveform::kHalfS);
    }
    if (isBroad || reading.message.isNamed()) {
        m_unread.push_back(
            {carrier.aim, reading, m_reporter.picture(m_scene, reading), carrier.significance()});
    }
}

/// The grid finds nothing if the recording is wrongly described, or if one satellite alone hears.
void FirstSearch::examineLeftovers(int fromFrame, int toFrame)
{
    // The last frame may hold a carrier that the grid has left for the next batch.
    for (int frame = std::max(fromFrame, m_leftoversFrom); frame < toFrame - 1; ++frame) {
        m_leftoversFrom = frame + 1;
        const auto [channels, strongest] = m_grid.linesIn(frame);
        const double timeS = frame * m_scene.spectra.hopS() - kUsualDelayS;
        if (channels >= std::max(3, m_scene.sky.channels() / 3)) {
            m_straysS.push_back(timeS);
        }
        if (strongest) {
            FirstReading reading = readFirst(m_scene, fitCarrier(m_scene, *strongest).aim);
            if (reading.message.isVerified()) {
                accept(std::move(reading));
            }
        }
    }
}

void FirstSearch::giveUp(Unread& unread)
{
    FirstReading& reading = unread.reading;
    if (!reading.message.isNamed() && isStray(reading)) {
        m_straysS.push_back(unread.aim.emitter.timeS);
        return;
    }
    std::vector<float> odds = reading.soft.odds;
    Burst how{.pictures = unread.pictures};
    // The newest first, since a beacon's message changes when its position does.
    int together = 1;
    for (auto earlier = m_earlier.begin(); earlier != m_earlier.end() && together < kMostTogether;
         ++earlier) {
        if (!isSameBeacon(earlier->emitter, unread.aim.emitter) ||
            unread.aim.emitter.timeS - earlier->emitter.timeS < 1) {
            continue;
        }
        std::ranges::transform(odds, earlier->odds, odds.begin(), std::plus());
        ++together;
        std::vector<float> bits;
        if (const Message message = decodeFirst(odds, bits); message.isVerified()) {
            reading.message = message;
            reading.soft.waveform.bits = std::move(bits);
            how.readFrom = together;
            break;
        }
    }
    m_earlier.push_front({unread.aim.emitter, reading.soft.odds});
    m_earlier.resize(std::min(m_earlier.size(), kMostEarlier));
    report(reading, how);
}

void FirstSearch::reportUntil(double timeS)
{
    const auto hasWaited = [&](const Unread& unread) { return unread.aim.emitter.timeS < timeS; };
    // An unread carrier is judged against the bursts that overlap it, so those go first.
    const double overlapS = std::ranges::any_of(m_unread, hasWaited) ? 2 * Waveform::kHalfS : 0;
    for (const Cancelled::Entry& entry : m_cancelled.takeUntil(timeS + overlapS)) {
        report(entry.reading, {.pictures = entry.pictures});
    }
    for (Unread& unread : m_unread) {
        if (hasWaited(unread)) {
            giveUp(unread);
        }
    }
    std::erase_if(m_unread, hasWaited);

    // Near a burst that was reported, they are its sidebands or what its replica left.
    const auto isSettled = [&](double strayS) { return strayS < timeS - kStrayReachS; };
    for (const double strayS : m_straysS) {
        if (isSettled(strayS) &&
            !m_reporter.hasBurstNear(strayS - Waveform::kHalfS, kStrayReachS)) {
            m_reporter.remark({say("several channels have a carrier that fits no place"),
                               say("the first is at about {:.1f} s; {}", std::max(strayS, 0.0),
                                   translated(kWhatToCheck))});
        }
    }
    std::erase_if(m_straysS, isSettled);
}

Result<void> FirstSearch::step(int fromFrame)
{
    const Spectra& spectra = m_scene.spectra;
    const bool isLast = spectra.end() == spectra.frames();
    m_interferers.cut(fromFrame);
    m_grid.add(fromFrame);
    // The frames at either end of the recording are cut short, which smears every line in them.
    const int from = spectra.begin() > 0 ? spectra.begin() + kBehind : 1;
    const int to = spectra.end() - (isLast ? 2 : kAhead);
    int tries = 0;
    for (auto guess = m_grid.next(from, to); guess; guess = m_grid.next(from, to)) {
        examine(*guess);
        if (++tries == kMostTries) {
            m_reporter.remark(-1, say("there is more interference than can be searched, and weak "
                                      "bursts may have been missed"));
            break;
        }
    }
    examineLeftovers(from, to);
    const double doneS = isLast ? HUGE_VAL : to * spectra.hopS() - kUsualDelayS - kWaitS;
    reportUntil(doneS);
    return m_secondLook.catchUp(doneS);
}

} // namespace watchdeck::meosar
