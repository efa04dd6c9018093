#include "core/homing/antenna_array.h"

#include "core/geo/position.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace watchdeck::homing {
namespace {

using std::numbers::pi;
using Value = AntennaArray::Value;

constexpr double kLightMps = 299'792'458;
/// Radians of phase. Elements nearer than this to a line or a plane are on it.
constexpr double kFlat = 0.05;
constexpr double kSteepest = 80 * kRadiansPerDegree;

double powerOf(std::span<const Value> values)
{
    double power = 0;
    for (const Value value : values) {
        power += std::norm(value);
    }
    return power;
}

Value project(std::span<const Value> values, std::span<const Value> steering)
{
    Value sum;
    for (std::size_t index = 0; index < values.size(); ++index) {
        sum += std::conj(steering[index]) * values[index];
    }
    return sum / static_cast<float>(values.size());
}

/// How far to go towards the top of the parabola through three values, in steps.
double towardsTop(double before, double here, double after)
{
    const double bend = 2 * here - before - after;
    return bend > 1e-9 ? std::clamp((after - before) / (2 * bend), -1.5, 1.5)
                       : (after > before ? 1.0 : 0.0) - (before > after ? 1.0 : 0.0);
}

} // namespace

Result<AntennaArray> AntennaArray::make(double frequencyHz, std::vector<Point> elements,
                                        double frontDeg)
{
    if (frequencyHz < 1e6 || frequencyHz > 1e11) {
        return fail("\"frequency_hz\" must be from 1e6 to 1e11, such as 2.44e9");
    }
    if (elements.size() < 2 || elements.size() > kMaxElements) {
        return fail("\"elements_m\" must list from 2 to {} elements", kMaxElements);
    }
    Point centre{};
    for (const Point& element : elements) {
        for (std::size_t axis = 0; axis < centre.size(); ++axis) {
            centre.at(axis) += element.at(axis) / static_cast<double>(elements.size());
        }
    }
    double reach = 0;
    Point farthest{};
    for (Point& element : elements) {
        for (std::size_t axis = 0; axis < centre.size(); ++axis) {
            element.at(axis) =
                (element.at(axis) - centre.at(axis)) * 2 * pi * frequencyHz / kLightMps;
        }
        reach = std::max(reach, std::hypot(element[0], element[1], element[2]));
        if (std::hypot(element[0], element[1]) > std::hypot(farthest[0], farthest[1])) {
            farthest = element;
        }
    }
    if (!(reach <= kMaxWavelengthsAcross * pi)) {
        return fail("the array is more than {} wavelengths across: \"elements_m\" is in metres",
                    kMaxWavelengthsAcross);
    }
    if (std::hypot(farthest[0], farthest[1]) < kFlat) {
        return fail("the elements stand in one place or above one another, which gives no bearing");
    }

    AntennaArray array;
    const double normal = std::atan2(farthest[0], farthest[1]) + pi / 2;
    if (std::ranges::all_of(elements, [&](const Point& it) {
            return std::abs(it[0] * std::sin(normal) + it[1] * std::cos(normal)) < kFlat;
        })) {
        // A line that itself points to the front faces its right.
        const double front = frontDeg * kRadiansPerDegree + 1e-3;
        array.m_front = std::cos(normal - front) > 0 ? normal : normal + pi;
    }
    array.m_isLevel =
        std::ranges::all_of(elements, [](const Point& it) { return std::abs(it[2]) < kFlat; });
    array.m_isLine = array.m_isLevel && array.m_front;
    array.m_elements = std::move(elements);
    array.layGrid(std::min(6 * kRadiansPerDegree, 0.6 / reach));
    for (int degrees = -80; degrees <= (array.m_front ? 80 : 270); degrees += 10) {
        array.m_isAmbiguous =
            array.m_isAmbiguous ||
            array.hasSecondPeak(array.m_front.value_or(0) + degrees * kRadiansPerDegree);
    }
    return array;
}

bool AntennaArray::hasSecondPeak(double azimuth) const
{
    const Steering wave = steer({azimuth, 0});
    for (const int sense : {-1, 1}) {
        bool hasFallen = false;
        for (int degrees = 1; degrees <= 180; ++degrees) {
            const double other = azimuth + sense * degrees * kRadiansPerDegree;
            // The very ends of a line are alike even at half a wavelength.
            if (m_front && std::cos(other - *m_front) < 0.3) {
                break;
            }
            const double match = matchAt(std::span(wave).first(size()), {other, 0});
            if (hasFallen && match > 0.99) {
                return true;
            }
            hasFallen = hasFallen || match < 0.5;
        }
    }
    return false;
}

void AntennaArray::layGrid(double step)
{
    m_step = step;
    const int rings = m_isLine ? 0 : static_cast<int>(kSteepest / (2 * step));
    for (int ring = -rings; ring <= (m_isLevel ? 0 : rings); ++ring) {
        const double elevation = ring * 2 * step;
        const int count = static_cast<int>(std::ceil(2 * pi * std::cos(elevation) / step));
        for (int index = 0; index < count; ++index) {
            const double azimuth = 2 * pi * index / count;
            if (!m_front || std::cos(azimuth - *m_front) >= 0) {
                m_grid.push_back({azimuth, elevation});
            }
        }
    }
    m_real.resize(m_grid.size() * size());
    m_imaginary.resize(m_real.size());
    for (std::size_t point = 0; point < m_grid.size(); ++point) {
        const Steering steering = steer(m_grid[point]);
        for (std::size_t element = 0; element < size(); ++element) {
            m_real[element * m_grid.size() + point] = steering.at(element).real();
            m_imaginary[element * m_grid.size() + point] = -steering.at(element).imag();
        }
    }
}

AntennaArray::Steering AntennaArray::steer(Direction direction) const
{
    const double level = std::cos(direction.elevation);
    const Point towards{level * std::sin(direction.azimuth), level * std::cos(direction.azimuth),
                        std::sin(direction.elevation)};
    Steering steering;
    for (std::size_t index = 0; index < size(); ++index) {
        const Point& at = m_elements[index];
        steering.at(index) = std::polar(
            1.0F, static_cast<float>(at[0] * towards[0] + at[1] * towards[1] + at[2] * towards[2]));
    }
    return steering;
}

double AntennaArray::matchAt(std::span<const Value> values, Direction direction) const
{
    return std::norm(project(values, steer(direction))) * static_cast<double>(size()) /
           std::max(powerOf(values), 1e-30);
}

AntennaArray::Peak AntennaArray::search(std::span<const Value> values) const
{
    const std::size_t count = m_grid.size();
    std::vector<float> real(count);
    std::vector<float> imaginary(count);
    for (std::size_t element = 0; element < size(); ++element) {
        const float a = values[element].real();
        const float b = values[element].imag();
        const auto c = std::span(m_real).subspan(element * count);
        const auto d = std::span(m_imaginary).subspan(element * count);
        for (std::size_t point = 0; point < count; ++point) {
            real[point] += a * c[point] - b * d[point];
            imaginary[point] += a * d[point] + b * c[point];
        }
    }
    std::size_t best = 0;
    float most = 0;
    for (std::size_t point = 0; point < count; ++point) {
        if (const float power = real[point] * real[point] + imaginary[point] * imaginary[point];
            power > most) {
            most = power;
            best = point;
        }
    }
    return {m_grid[best], most / std::max(powerOf(values) * static_cast<double>(size()), 1e-30)};
}

AntennaArray::Peak AntennaArray::refine(std::span<const Value> values, Direction start) const
{
    Peak peak{start, matchAt(values, start)};
    const auto climb = [&](double Direction::* angle, double step) {
        const auto moved = [&](double steps) {
            Direction there = peak.direction;
            there.*angle += steps * step;
            return Peak{there, matchAt(values, there)};
        };
        const Peak top = moved(towardsTop(moved(-1).match, peak.match, moved(1).match));
        peak = top.match > peak.match ? top : peak;
    };
    for (const double step : {m_step / 2, m_step / 4}) {
        if (!m_isLine) {
            climb(&Direction::elevation, 2 * step);
        }
        climb(&Direction::azimuth, step);
    }
    Direction& found = peak.direction;
    found.elevation = m_isLevel ? -std::abs(found.elevation) : found.elevation;
    if (m_front && std::cos(found.azimuth - *m_front) < 0) {
        found.azimuth = 2 * *m_front + pi - found.azimuth;
    }
    return peak;
}

AntennaArray::Peak AntennaArray::separate(std::span<const Value> values, const Peak& first) const
{
    // Two waves have eight unknowns, and would explain any phases of a smaller array.
    constexpr std::size_t leastElements = 7;
    constexpr double clean = 0.985;
    if (size() < leastElements || first.match > clean) {
        return first;
    }
    struct Wave {
        Direction direction;
        Steering steering;
        Value amplitude;
    };
    Steering store;
    const auto rest = std::span(store).first(size());
    std::ranges::copy(values, rest.begin());
    const auto add = [&](const Wave& wave, float sign) {
        for (std::size_t index = 0; index < size(); ++index) {
            rest[index] += sign * wave.amplitude * wave.steering.at(index);
        }
    };
    const auto takeOut = [&](Direction direction) {
        Wave wave{direction, steer(direction)};
        wave.amplitude = project(rest, wave.steering);
        add(wave, -1);
        return wave;
    };
    std::array<Wave, 2> waves{takeOut(first.direction)};
    const double leftByOne = powerOf(rest);
    const Peak echo = search(rest);
    if (echo.match < 0.6) {
        return first;
    }
    waves[1] = takeOut(echo.direction);
    for (int round = 0; round < 3; ++round) {
        for (Wave& wave : waves) {
            add(wave, 1);
            wave = takeOut(refine(rest, wave.direction).direction);
        }
    }
    if (powerOf(rest) > 0.1 * leftByOne) {
        return first;
    }
    const bool isFirstStronger = std::norm(waves[0].amplitude) >= std::norm(waves[1].amplitude);
    return {waves.at(isFirstStronger ? 0 : 1).direction, first.match};
}

std::optional<double> AntennaArray::mirrorOf(double azimuth) const
{
    return m_front ? std::optional(2 * *m_front + pi - azimuth) : std::nullopt;
}

} // namespace watchdeck::homing
