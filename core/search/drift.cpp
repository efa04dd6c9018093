#include "core/search/drift.h"
#include "core/base/language.h"

#include <algorithm>
#include <cstring>
#include <limits>
#include <thread>

namespace watchdeck::search {

namespace {

/// Particles move in blocks of this many, whose state stays in the nearest cache.
constexpr std::size_t kBlock = 256;
constexpr float kStepS = static_cast<float>(toSeconds(DriftRun::kStep));
constexpr float kNone = std::numeric_limits<float>::quiet_NaN();
/// A run ends when more than this part of its particles has left a forecast.
constexpr double kMostLost = 0.02;
constexpr int kMostDraws = 20;

using Lanes = std::array<float, kBlock>;
using Quad = float __attribute__((vector_size(16)));

/// SplitMix64. Each particle has its own, so that threads and blocks change nothing.
class Dice {
public:
    Dice() = default;
    Dice(std::uint64_t seed, std::uint64_t particle)
        : m_state(seed)
    {
        m_state = next() ^ particle;
        m_state = next();
    }

    double uniform() { return (static_cast<double>(next() >> 11U) + 0.5) * 0x1p-53; }
    Offset normals() { return along(360 * uniform(), 1) * std::sqrt(-2 * std::log(uniform())); }

private:
    std::uint64_t next()
    {
        std::uint64_t bits = m_state += 0x9E3779B97F4A7C15;
        bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ bits >> 27U) * 0x94D049BB133111EB;
        return bits ^ bits >> 31U;
    }

    std::uint64_t m_state = 0;
};

struct Block {
    std::size_t first = 0;
    std::size_t count = 0;
    Lanes x{};
    Lanes y{};
    Lanes releasedS{}; ///< Infinite once it is ashore.
    Lanes downSlope{};
    Lanes downOffset{};
    Lanes crossSlope{};
    Lanes crossOffset{};
    Lanes windEast{};
    Lanes windNorth{};
    Lanes currentEast{};
    Lanes currentNorth{};
    Lanes jibesS{};
    Lanes crossDraw{};
    std::array<bool, kBlock> isRight{};
    std::array<bool, kBlock> hasFloated{};
    std::array<Dice, kBlock> dice;
};

/// A wind or a current at one moment.
class Slice {
public:
    Slice(const Forcing& forcing, Position anchor)
        : m_forcing(&forcing)
    {
        if (const auto& field = forcing.forecast) {
            m_west = static_cast<float>(-wrapBearing(anchor.lon - field->southWest.lon));
            m_south = static_cast<float>(field->southWest.lat - anchor.lat);
        }
    }

    void setTime(Time time)
    {
        if (m_forcing->forecast) {
            m_forcing->forecast->blend(time, m_components);
        } else {
            m_even = m_forcing->at({}, time).value_or(Offset());
        }
    }

    [[gnu::always_inline]] void sample(const Lanes& x, const Lanes& y, Lanes& east,
                                       Lanes& north) const
    {
        if (!m_forcing->forecast) {
            east.fill(static_cast<float>(m_even.east));
            north.fill(static_cast<float>(m_even.north));
            return;
        }
        const Field& field = *m_forcing->forecast;
        const auto perColumn = static_cast<float>(1 / field.columnStepDeg);
        const auto perRow = static_cast<float>(1 / field.rowStepDeg);
        const float lastColumn = std::nextafter(static_cast<float>(field.columns - 1), 0.F);
        const float lastRow = std::nextafter(static_cast<float>(field.rows - 1), 0.F);
        const float west = m_west;
        const float south = m_south;
        const int stride = 2 * field.columns;
        std::array<int, kBlock> cell;
        Lanes right;
        Lanes up;
        Lanes lost;
        for (std::size_t lane = 0; lane < kBlock; ++lane) {
            const float column = (x[lane] - west) * perColumn;
            const float row = (y[lane] - south) * perRow;
            // Negative outside the grid, and NaN for a particle that is lost already.
            const float across = column * (lastColumn - column);
            const float along = row * (lastRow - row);
            const float room = (across < along ? across : along) + 0 * (across + along);
            right[lane] = room >= 0 ? column : 0;
            up[lane] = room >= 0 ? row : 0;
            lost[lane] = room >= 0 ? 0 : kNone;
        }
        for (std::size_t lane = 0; lane < kBlock; ++lane) {
            const auto left = static_cast<int>(right[lane]);
            const auto below = static_cast<int>(up[lane]);
            cell[lane] = below * stride + 2 * left;
            right[lane] += lost[lane] - static_cast<float>(left);
            up[lane] -= static_cast<float>(below);
        }
        // Two neighbours in a row, with both components, are one load.
        std::array<float, 4 * kBlock> flat;
        const float* components = m_components.data();
        const float* nextRow = components + stride;
#pragma GCC unroll 8
        for (std::size_t lane = 0; lane < kBlock; ++lane) {
            Quad lower;
            Quad upper;
            std::memcpy(&lower, components + cell[lane], sizeof lower);
            std::memcpy(&upper, nextRow + cell[lane], sizeof upper);
            const Quad pair = lower + (upper - lower) * up[lane];
            std::memcpy(&flat[4 * lane], &pair, sizeof pair);
        }
        for (std::size_t lane = 0; lane < kBlock; ++lane) {
            east[lane] = flat[4 * lane] + (flat[4 * lane + 2] - flat[4 * lane]) * right[lane];
            north[lane] =
                flat[4 * lane + 1] + (flat[4 * lane + 3] - flat[4 * lane + 1]) * right[lane];
        }
    }

private:
    const Forcing* m_forcing;
    float m_west = 0;
    float m_south = 0;
    std::vector<float> m_components;
    Offset m_even;
};

struct Weather {
    Slice wind;
    Slice current;
};

/// The length of a degree near the anchor, without a cosine for each particle.
struct Ground {
    explicit Ground(double latDeg)
        : sine(static_cast<float>(std::sin(latDeg * kRadiansPerDegree)))
        , cosine(static_cast<float>(std::cos(latDeg * kRadiansPerDegree)))
        , equatorM(static_cast<float>(metresPerDegree(latDeg).east) / cosine)
        , perMetreNorth(static_cast<float>(1 / metresPerDegree(latDeg).north))
    {
    }

    float sine;
    float cosine;
    float equatorM;
    float perMetreNorth;
};

/// Degrees a second at these places.
[[gnu::always_inline]] inline void velocity(const Block& block, const Weather& weather,
                                            Ground ground, const Lanes& x, const Lanes& y,
                                            Lanes& __restrict east, Lanes& __restrict north)
{
    Lanes windEast;
    Lanes windNorth;
    weather.wind.sample(x, y, windEast, windNorth);
    weather.current.sample(x, y, east, north);
    for (std::size_t lane = 0; lane < kBlock; ++lane) {
        const float u = windEast[lane] + block.windEast[lane];
        const float v = windNorth[lane] + block.windNorth[lane];
        const float squared = u * u + v * v;
        constexpr auto fade = static_cast<float>(kFadeBelowMs * kFadeBelowMs);
        const float perWind = 1 / std::sqrt(squared > fade ? squared : fade);
        const float down = block.downSlope[lane] + block.downOffset[lane] * perWind;
        const float cross = block.crossSlope[lane] + block.crossOffset[lane] * perWind;
        const float turn = y[lane] * static_cast<float>(kRadiansPerDegree);
        const float cosine = ground.cosine * (1 - turn * turn / 2) -
                             ground.sine * turn * (1 - turn * turn * 0.1667F);
        east[lane] = (east[lane] + block.currentEast[lane] + down * u + cross * v) /
                     (ground.equatorM * cosine);
        north[lane] =
            (north[lane] + block.currentNorth[lane] + down * v - cross * u) * ground.perMetreNorth;
    }
}

/// Moves some of the particles through the whole run.
class Drifter {
public:
    Drifter(const DriftRun& run, Cloud& cloud)
        : m_run(run)
        , m_object(*findObject(run.start.object))
        , m_cloud(cloud)
        , m_ground(cloud.anchor.lat)
    {
        if (const LandMask* land = run.land) {
            m_landCorner = {
                static_cast<float>(-wrapBearing(cloud.anchor.lon - land->southWest.lon)),
                cloud.placeOf(land->southWest).y};
            m_landScale = {static_cast<float>(1 / land->columnStepDeg),
                           static_cast<float>(1 / land->rowStepDeg)};
        }
    }

    void run(std::size_t first, std::size_t last)
    {
        std::vector<Block> blocks;
        for (; first < last; first += kBlock) {
            blocks.push_back({first, std::min(kBlock, last - first)});
            seed(blocks.back());
            keep(blocks.back(), 0);
        }
        const Environment& environment = m_run.environment;
        Weather before{{environment.wind, m_cloud.anchor}, {environment.current, m_cloud.anchor}};
        Weather midway = before;
        const auto stepsPerFrame = m_cloud.frameEvery / DriftRun::kStep;
        const auto steps = stepsPerFrame * (std::ssize(m_cloud.frames) - 1);
        for (int step = 0; step < steps && !(m_run.cancelled && *m_run.cancelled); ++step) {
            const Time time = m_cloud.start + step * DriftRun::kStep;
            for (const auto& [weather, when] :
                 {std::pair{&before, time}, {&midway, time + DriftRun::kStep / 2}}) {
                weather->wind.setTime(when);
                weather->current.setTime(when);
            }
            const auto frame = static_cast<int>(step / stepsPerFrame + 1);
            for (Block& block : blocks) {
                advance(block, before, midway, static_cast<float>(step + 1) * kStepS, frame);
                if ((step + 1) % stepsPerFrame == 0) {
                    keep(block, frame);
                }
            }
        }
    }

    [[nodiscard]] bool isLand(float x, float y) const
    {
        const LandMask* land = m_run.land;
        const float column = (x - m_landCorner.x) * m_landScale.x;
        const float row = (y - m_landCorner.y) * m_landScale.y;
        return land != nullptr && column >= 0 && column < static_cast<float>(land->columns) &&
               row >= 0 && row < static_cast<float>(land->rows) &&
               land->isLand[static_cast<std::size_t>(row) * land->columns +
                            static_cast<std::size_t>(column)] != 0;
    }

private:
    void release(Block& block, std::size_t lane) const
    {
        const Start& start = m_run.start;
        Dice& dice = block.dice[lane];
        const double spanS = toSeconds(start.track.back().time - start.track.front().time);
        const double deviationM = start.positionErrorNm * kMetresPerNm / kProbablePerDeviation;
        for (int draw = 0; draw < kMostDraws && !block.hasFloated[lane]; ++draw) {
            const double afterS = spanS * dice.uniform();
            const Position place = positionAt(start.track, m_cloud.start + fromSeconds(afterS));
            const Offset error = dice.normals() * deviationM;
            const Offset scale = metresPerDegree(place.lat);
            const Particle particle = m_cloud.placeOf(place);
            block.releasedS[lane] = static_cast<float>(afterS);
            block.x[lane] = particle.x + static_cast<float>(error.east / scale.east);
            block.y[lane] = particle.y + static_cast<float>(error.north / scale.north);
            block.hasFloated[lane] = !isLand(block.x[lane], block.y[lane]);
        }
    }

    void seed(Block& block) const
    {
        const auto deviationMs = [](const Forcing& forcing, double known, double unknown) {
            return (forcing.isKnown() ? known : unknown) * kMsPerKnot / kProbablePerDeviation;
        };
        const double windMs =
            deviationMs(m_run.environment.wind, m_run.start.windErrorKn, DriftRun::kUnknownWindKn);
        const double currentMs = deviationMs(m_run.environment.current, m_run.start.currentErrorKn,
                                             DriftRun::kUnknownCurrentKn);
        const Component& down = m_object.downwind;
        for (std::size_t lane = 0; lane < kBlock; ++lane) {
            Dice& dice = block.dice[lane] = Dice(m_run.seed, block.first + lane);
            release(block, lane);
            Offset draws = dice.normals();
            while (down.slope + draws.east * down.deviation / 20 < 0) {
                draws = dice.normals();
            }
            const double error = draws.east * down.deviation;
            block.downSlope[lane] = static_cast<float>((down.slope + error / 20) / 100);
            block.downOffset[lane] = static_cast<float>((down.offset + error / 2) / 100);
            block.crossDraw[lane] = static_cast<float>(draws.north);
            block.isRight[lane] = lane % 2 == 0;
            block.jibesS[lane] = block.releasedS[lane];
            jibe(block, lane);
            const Offset wind = dice.normals() * windMs;
            const Offset current = dice.normals() * currentMs + m_run.currentShiftMs;
            block.windEast[lane] = static_cast<float>(wind.east);
            block.windNorth[lane] = static_cast<float>(wind.north);
            block.currentEast[lane] = static_cast<float>(current.east);
            block.currentNorth[lane] = static_cast<float>(current.north);
        }
    }

    /// Changes side, and draws the time of the next change.
    void jibe(Block& block, std::size_t lane) const
    {
        block.isRight[lane] = !block.isRight[lane];
        const Component& side = block.isRight[lane] ? m_object.right : m_object.left;
        const double error = block.crossDraw[lane] * side.deviation;
        block.crossSlope[lane] = static_cast<float>((side.slope + error / 20) / 100);
        block.crossOffset[lane] = static_cast<float>((side.offset + error / 2) / 100);
        block.jibesS[lane] += static_cast<float>(3600 * std::log(block.dice[lane].uniform()) /
                                                 std::log(1 - kJibeChance));
    }

    /// One step of the midpoint rule, which ends `endS` after the start.
#if defined(__x86_64__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
    [[gnu::target_clones("arch=x86-64-v3", "default")]]
#endif
    void advance(Block& block, const Weather& before, const Weather& midway, float endS,
                 int frame) const
    {
        Lanes east;
        Lanes north;
        Lanes x;
        Lanes y;
        Lanes seconds;
        velocity(block, before, m_ground, block.x, block.y, east, north);
        int jibes = 0;
        for (std::size_t lane = 0; lane < kBlock; ++lane) {
            const float afloatS = endS - block.releasedS[lane];
            const float withinS = afloatS < kStepS ? afloatS : kStepS;
            seconds[lane] = withinS > 0 ? withinS : 0;
            x[lane] = block.x[lane] + east[lane] * seconds[lane] / 2;
            y[lane] = block.y[lane] + north[lane] * seconds[lane] / 2;
            jibes += block.jibesS[lane] < endS + kStepS / 2 ? 1 : 0;
        }
        velocity(block, midway, m_ground, x, y, east, north);
        for (std::size_t lane = 0; lane < kBlock; ++lane) {
            east[lane] = seconds[lane] > 0 ? east[lane] * seconds[lane] : 0;
            north[lane] = seconds[lane] > 0 ? north[lane] * seconds[lane] : 0;
        }
        if (m_run.land != nullptr) {
            strand(block, east, north, frame);
        }
        for (std::size_t lane = 0; lane < kBlock; ++lane) {
            block.x[lane] += east[lane];
            block.y[lane] += north[lane];
        }
        for (std::size_t lane = 0; jibes > 0 && lane < kBlock; ++lane) {
            if (block.jibesS[lane] < endS + kStepS / 2) {
                jibe(block, lane);
                --jibes;
            }
        }
    }

    /// Cuts short each move that meets land, looking at every cell on its way.
    void strand(Block& block, Lanes& east, Lanes& north, int frame) const
    {
        for (std::size_t lane = 0; lane < block.count; ++lane) {
            const float cells = std::max(std::abs(east[lane]) * m_landScale.x,
                                         std::abs(north[lane]) * m_landScale.y);
            const int looks = cells > 0 ? static_cast<int>(std::min(cells, 63.F)) + 1 : 0;
            for (int look = 1; look <= looks; ++look) {
                const float part = static_cast<float>(look) / static_cast<float>(looks);
                if (!isLand(block.x[lane] + east[lane] * part,
                            block.y[lane] + north[lane] * part)) {
                    block.hasFloated[lane] = true;
                } else if (block.hasFloated[lane]) {
                    east[lane] *= part;
                    north[lane] *= part;
                    block.releasedS[lane] = std::numeric_limits<float>::infinity();
                    m_cloud.strandedIn[block.first + lane] = frame;
                    break;
                }
            }
        }
    }

    void keep(const Block& block, int frame) const
    {
        std::vector<Particle>& kept = m_cloud.frames[static_cast<std::size_t>(frame)];
        for (std::size_t lane = 0; lane < block.count; ++lane) {
            const bool isLost = std::isnan(block.x[lane] + block.y[lane]);
            kept[block.first + lane] = {isLost ? kNone : block.x[lane], block.y[lane]};
        }
    }

    const DriftRun& m_run;
    const Object& m_object;
    Cloud& m_cloud;
    Ground m_ground;
    Particle m_landCorner;
    Particle m_landScale;
};

/// The end of the run, as far as the forecasts allow.
Result<Time> endOf(const DriftRun& run, std::vector<std::string>& warnings)
{
    const Waypoint& first = run.start.track.front();
    Time end = std::clamp(run.until, first.time + DriftRun::kStep, first.time + DriftRun::kLongest);
    for (const Forcing* forcing : {&run.environment.wind, &run.environment.current}) {
        const bool isWind = forcing->medium == Medium::Wind;
        const std::string name = mediumWords(forcing->medium);
        if (!forcing->isKnown()) {
            warnings.push_back(
                say("The {} is not known. It is taken as from any side, and about {:g} kn.", name,
                    isWind ? DriftRun::kUnknownWindKn : DriftRun::kUnknownCurrentKn));
        }
        if (!forcing->forecast) {
            continue;
        }
        const Field& field = *forcing->forecast;
        if (!field.at(first.position, first.time) || !field.covers(first.time + DriftRun::kStep)) {
            return fail("The {} forecast ({}) does not cover {} at {}. Read it again, or type the "
                        "{} in.",
                        name, field.words(), formatPosition(first.position), dayAndTime(first.time),
                        name);
        }
        if (field.times.back() < end) {
            end = field.times.back();
            warnings.push_back(
                say("The {} forecast ends at {}, and so does the drift.", name, dayAndTime(end)));
        }
    }
    return end;
}

Result<void> dropLostFrames(Cloud& cloud)
{
    const auto isSpoilt = [&](const std::vector<Particle>& frame) {
        const auto lost = std::ranges::count_if(frame, [](Particle p) { return std::isnan(p.x); });
        return static_cast<double>(lost) > kMostLost * static_cast<double>(frame.size());
    };
    const auto spoilt = std::ranges::partition_point(cloud.frames, std::not_fn(isSpoilt));
    if (spoilt - cloud.frames.begin() < 2) {
        return fail("The drift leaves the forecast's area at once. Read a wider one, or type the "
                    "wind and current in.");
    }
    if (spoilt != cloud.frames.end()) {
        cloud.frames.erase(spoilt, cloud.frames.end());
        cloud.warnings.push_back(
            say("The drift leaves the forecast's area after {}, and ends there.",
                dayAndTime(cloud.end())));
    }
    return {};
}

} // namespace

Result<void> validate(const Start& start)
{
    if (findObject(start.object) == nullptr) {
        return fail("there is no such search object");
    }
    if (start.track.empty() || start.track.size() > Start::kMaxPoints) {
        return fail("the drift needs from 1 to {} starting points", Start::kMaxPoints);
    }
    if (!std::ranges::is_sorted(start.track, {}, &Waypoint::time) ||
        start.track.back().time - start.track.front().time > DriftRun::kLongest) {
        return fail("the times of the start must be in order, and within 10 days");
    }
    for (const Waypoint& point : start.track) {
        if (!point.position.isValid() || std::abs(point.position.lat) > Start::kMaxLatDeg ||
            rangeBearing(start.track.front().position, point.position).rangeM >
                600 * kMetresPerNm) {
            return fail("the start must lie below latitude 85, and within 600 NM");
        }
    }
    if (std::min({start.positionErrorNm, start.windErrorKn, start.currentErrorKn}) < 0 ||
        start.positionErrorNm > 100 || start.windErrorKn > 30 || start.currentErrorKn > 5) {
        return fail("the errors can be at most 100 NM, 30 kn of wind and 5 kn of current");
    }
    return {};
}

Result<Cloud> drift(const DriftRun& run)
{
    Cloud cloud;
    const auto end = validate(run.start).and_then([&] { return endOf(run, cloud.warnings); });
    if (!end) {
        return fail(end.error());
    }
    cloud.anchor = run.start.track.front().position;
    cloud.start = run.start.track.front().time;
    const auto steps = (*end - cloud.start) / DriftRun::kStep;
    const auto stepsPerFrame = (steps - 1) / (DriftRun::kMaxFrames - 1) + 1;
    const std::size_t count = std::clamp<std::size_t>(run.particles, 1, DriftRun::kMaxParticles);
    cloud.frameEvery = stepsPerFrame * DriftRun::kStep;
    cloud.frames.assign(static_cast<std::size_t>(steps / stepsPerFrame + 1),
                        std::vector<Particle>(count));
    cloud.strandedIn.assign(count, DriftRun::kMaxFrames);
    if (Drifter(run, cloud).isLand(0, 0)) {
        cloud.warnings.emplace_back(
            say("The start is on land, by the coastline. Check the position."));
    }
    {
        const std::size_t share = ((count - 1) / std::max(run.threads, 1U) / kBlock + 1) * kBlock;
        std::vector<std::jthread> workers;
        for (std::size_t first = share; first < count; first += share) {
            workers.emplace_back(
                [&, first] { Drifter(run, cloud).run(first, std::min(first + share, count)); });
        }
        Drifter(run, cloud).run(0, std::min(share, count));
    }
    if (run.cancelled != nullptr && *run.cancelled) {
        return fail("The drift was cancelled.");
    }
    return dropLostFrames(cloud).map([&] { return std::move(cloud); });
}

} // namespace watchdeck::search
