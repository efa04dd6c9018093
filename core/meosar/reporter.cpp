#include "core/meosar/reporter.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/codec/beacon406/message.h"
#include "core/meosar/pictures.h"

namespace watchdeck::meosar {

namespace {

constexpr std::size_t kRecent = 64;
/// With the others this strong, a channel that hears nothing is not merely unlucky.
constexpr double kPlainSnr = 40;
/// Of all channels together. A sound burst of either generation is read 3 dB below it.
constexpr double kReadableDbHz = 36;

double totalCn0(const std::vector<Measurement>& measurements)
{
    double total = 1e-9;
    for (const Measurement& it : measurements) {
        total += std::pow(10, it.cn0DbHz / 10);
    }
    return roundedTo(10 * std::log10(total), 1);
}

/// Each factor is 1 at its best: the signal's margin, the ellipse against the standard's 5 km, how
/// well the channels agree, and how many there are to spare.
double qualityOf(const Burst& burst, const Solution& solution)
{
    if (!burst.fix) {
        return 0;
    }
    const double margin = std::clamp((burst.cn0DbHz - 22) / 13, 0.1, 1.0);
    const double size = 1 / (1 + burst.fix->ellipse.majorM / 5000);
    const double agreement =
        std::min(1.0, 2 * std::max(solution.freedom, 1) / std::max(solution.chiSquared, 1e-9));
    const auto used = static_cast<double>(std::ranges::count_if(burst.channels, &ChannelUse::used));
    return roundedTo(margin * size * std::sqrt(agreement) * std::min(1.0, (used - 1) / 5), 2);
}

/// The lines of a strong burst's data, or what its replica left behind, look like a weaker carrier
/// from about the same place.
bool isShadow(const Burst& burst, const Burst& of)
{
    const double belowDb = std::abs(burst.frequencyHz - of.frequencyHz) < 4000 ? 6 : 20;
    const double laterS = burst.offsetS - of.offsetS;
    const bool isNearby =
        !burst.fix || !of.fix || localDistanceM(burst.fix->position, of.fix->position) < 1000e3;
    return !burst.verified && burst.hexId.empty() && isNearby && laterS > -0.3 && laterS < 0.6 &&
           burst.cn0DbHz < of.cn0DbHz - belowDb;
}

/// Empty if it was read, or was merely too weak.
Doubt whyUnread(const Burst& burst, double recordedS)
{
    const double arrivalS = burst.offsetS + kUsualDelayS;
    const double lengthS = burst.generation == 1 ? 0.52 : 1;
    if (burst.verified) {
        return {};
    }
    if (arrivalS < 0 || arrivalS + lengthS > recordedS) {
        return {arrivalS < 0 ? say("a burst is cut short by the start of the recording")
                             : say("a burst is cut short by the end of the recording"),
                say("the one at {:.2f} s could not be read", burst.offsetS)};
    }
    if (burst.cn0DbHz > kReadableDbHz) {
        return {say("a burst is strong enough to read, but its bits fit no message"),
                say("samples may have been dropped in the one at {:.2f} s, another may overlap it, "
                    "or its "
                    "beacon may be faulty",
                    burst.offsetS)};
    }
    return {};
}

std::string identityIn(const Reading& reading)
{
    // Without its second part, a long message is taken for one that lost it on the way.
    const Message& message = reading.message;
    const auto decoded = beacon406::decodeHex(
        message.isVerified() ? message.hex : message.hex.substr(0, 22) + "00000000");
    return message.isNamed() && decoded ? decoded->hexId : "";
}

} // namespace

Reporter::Reporter(Sky& sky, const Options& options, const Listener& listener)
    : m_sky(sky)
    , m_options(options)
    , m_listener(listener)
    , m_calibrator(sky, options)
    , m_tallies(sky.channels())
{
}

std::vector<ChannelUse> Reporter::usesOf(const std::vector<Measurement>& measurements,
                                         const Solution& solution)
{
    const bool isFixed = solution.problem.empty();
    std::vector<ChannelUse> uses;
    for (int channel = 0; channel < m_sky.channels(); ++channel) {
        const auto [azimuth, elevation] = m_sky.directionOf(
            channel, isFixed ? solution.emitter.place : m_sky.station(), solution.emitter.timeS);
        uses.push_back(
            {.satellite = m_sky.recording().channels[channel].satellite,
             .reason = isFixed ? say("below the beacon's horizon") : say("nothing heard"),
             .azimuthDeg = roundedTo(azimuth, 1),
             .elevationDeg = roundedTo(elevation, 1)});
    }
    std::vector<double> strengths(measurements.size());
    std::ranges::transform(measurements, strengths.begin(), &Measurement::snr);
    const bool isPlain = isFixed && solution.doubt.cause.empty() && medianOf(strengths) > kPlainSnr;
    for (std::size_t leg = 0; leg < measurements.size(); ++leg) {
        const Measurement& measured = measurements[leg];
        const Solution::Residual& residual = solution.residuals[leg];
        ChannelUse& use = uses[measured.leg.channel];
        Tally& tally = m_tallies[measured.leg.channel];
        use.used = residual.isUsed;
        use.reason = measured.isHeard ? "" : say("nothing heard");
        tally.heard += measured.isHeard && measured.snr > kPlainSnr / 4 ? 1 : 0;
        tally.missed += !measured.isHeard && isPlain && use.elevationDeg > 7 ? 1 : 0;
        if (measured.isHeard) {
            use.reason = use.used ? "" : say("it does not fit the others");
            use.cn0DbHz = roundedTo(measured.cn0DbHz, 1);
        }
        if (measured.isHeard && isFixed) {
            use.frequencyResidualHz = roundedTo(residual.hz, 3);
            use.timeResidualUs = measured.delaySigma > 0
                                     ? std::optional(roundedTo(residual.delayS * 1e6, 2))
                                     : std::nullopt;
        }
    }
    return uses;
}

/// What is left of a very strong burst may be found again.
bool Reporter::isRepeat(const Burst& burst)
{
    const bool isKnown = std::ranges::any_of(m_recent, [&](const Burst& old) {
        const bool isNearby = !burst.fix || !old.fix ||
                              localDistanceM(burst.fix->position, old.fix->position) < 100e3;
        const bool isAlike = burst.verified
                                 ? burst.hex == old.hex
                                 : isNearby && std::abs(burst.frequencyHz - old.frequencyHz) < 20 &&
                                       (burst.hexId.empty() || burst.hexId == old.hexId);
        return (isAlike && std::abs(burst.offsetS - old.offsetS) < 0.5) || isShadow(burst, old);
    });
    if (!isKnown) {
        m_recent.push_back(burst);
        m_recent.back().pictures.reset();
    }
    if (m_recent.size() > kRecent) {
        m_recent.pop_front();
    }
    return isKnown;
}

std::shared_ptr<const Pictures> Reporter::picture(const Scene& scene, const Reading& reading) const
{
    return m_options.pictures ? std::make_shared<Pictures>(picturesOf(scene, reading)) : nullptr;
}

std::string Reporter::report(const Scene& scene, const Reading& reading, Burst how)
{
    const Solution& solution = reading.solution;
    const Message& message = reading.message;
    const Recording& recording = m_sky.recording();
    Burst burst = std::move(how);
    burst.generation = reading.generation;
    burst.verified = message.isVerified();
    burst.hexId = message.isNamed() ? identityIn(reading) : burst.hexId;
    burst.selfTest = message.selfTest && (message.isNamed() || reading.generation == 2);
    if (burst.verified) {
        burst.hex = message.hex;
        burst.falseAccept = parseNumber(fmt::format("{:.1e}", std::max(message.wrong, 1e-12)));
    }
    burst.offsetS = roundedTo(solution.emitter.timeS + reading.startS, 4);
    burst.time = recording.start + fromSeconds(burst.offsetS);
    burst.frequencyHz = roundedTo(recording.centreHz + solution.emitter.carrierHz, 2);
    burst.cn0DbHz = totalCn0(reading.measurements);
    burst.fix = solution.fix();
    burst.problem = solution.problem;
    if (isRepeat(burst)) {
        return burst.hexId;
    }
    burst.channels = usesOf(reading.measurements, solution);
    burst.quality = qualityOf(burst, solution);
    burst.pictures = burst.pictures ? burst.pictures : picture(scene, reading);
    if (burst.fix && !burst.hexId.empty() &&
        (m_fusions.size() < kMostBeacons || m_fusions.contains(burst.hexId))) {
        Fusion& fusion = m_fusions[burst.hexId];
        fusion.add(solution);
        burst.fusedFrom = std::max(fusion.count(), 1);
        burst.fused = fusion.count() > 1 ? std::optional(fusion.fix()) : std::nullopt;
    }
    m_listener.found(burst);
    remark(solution.doubt);
    remark(whyUnread(burst, scene.spectra.lengthS()));
    for (const Calibration& calibration :
         burst.verified ? m_calibrator.learn(burst.hexId, reading) : std::vector<Calibration>()) {
        m_listener.found(calibration);
    }
    return burst.hexId;
}

void Reporter::reportInterferer(const std::vector<Measurement>& measurements,
                                const Solution& solution, double timeS)
{
    const Recording& recording = m_sky.recording();
    m_listener.found(Interferer{recording.start + fromSeconds(std::max(timeS, 0.0)),
                                roundedTo(recording.centreHz + solution.emitter.carrierHz, 2),
                                totalCn0(measurements), solution.fix(),
                                usesOf(measurements, solution)});
    remark(solution.doubt);
}

void Reporter::remark(int channel, const std::string& text)
{
    if (m_remarks.size() < kMostRemarks && m_remarks.emplace(channel, text).second) {
        m_listener.found(
            Remark{channel < 0 ? "" : m_sky.recording().channels[channel].satellite, text});
    }
}

void Reporter::remark(const Doubt& doubt)
{
    if (!doubt.cause.empty() && m_causes.insert(doubt.cause).second) {
        remark(-1, doubt.cause + ": " + doubt.detail);
    }
}

bool Reporter::hasBurstNear(double timeS, double reachS) const
{
    return std::ranges::any_of(
        m_recent, [&](const Burst& it) { return std::abs(it.offsetS - timeS) < reachS; });
}

void Reporter::finish()
{
    for (int channel = 0; channel < m_sky.channels(); ++channel) {
        if (const Tally& tally = m_tallies[channel]; tally.heard == 0 && tally.missed > 0) {
            remark(channel, say("it contributes nothing: it heard no transmission that the "
                                "others did, of {} in its view",
                                tally.missed));
        }
    }
}

} // namespace watchdeck::meosar
