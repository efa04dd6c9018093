#pragma once

#include "core/base/result.h"
#include "core/geo/position.h"

#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

namespace watchdeck::meosar {

/// Earth-fixed, WGS 84: metres, or metres a second.
struct Vector {
    double x = 0;
    double y = 0;
    double z = 0;

    friend Vector operator+(Vector a, Vector b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
    friend Vector operator-(Vector a, Vector b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend Vector operator*(Vector a, double k) { return {a.x * k, a.y * k, a.z * k}; }
    [[nodiscard]] double dot(Vector b) const { return x * b.x + y * b.y + z * b.z; }
    [[nodiscard]] double norm() const { return std::sqrt(dot(*this)); }
};

struct State {
    double timeS = 0; ///< From sample 0.
    Vector position;
    Vector velocity;
};

struct Channel {
    std::string satellite;
    double downlinkHz = 0; ///< At which the repeater sends `centreHz` down.
    std::vector<State> states;
};

/// What a SigMF file says of its samples: one channel a satellite, interleaved, on one clock.
struct Recording {
    enum class Format { Int16, Float32 };

    Format format = Format::Int16;
    double sampleRate = 0;
    double centreHz = 0; ///< The uplink frequency that 0 Hz stands for.
    Time start;
    Position station;
    double stationHeightM = 0;
    std::vector<Channel> channels;

    /// Of one sample of every channel.
    [[nodiscard]] std::size_t frameBytes() const
    {
        return channels.size() * (format == Format::Int16 ? 4 : 8);
    }
};

/// The text of a `.sigmf-meta` file.
[[nodiscard]] Result<Recording> parseSigmf(std::string_view json);
[[nodiscard]] std::string writeSigmf(const Recording& recording);

/// The bytes of a `.sigmf-data` file, or of anything like one.
class Samples {
public:
    Samples() = default;
    Samples(const Samples&) = delete;
    Samples& operator=(const Samples&) = delete;
    virtual ~Samples() = default;

    [[nodiscard]] virtual std::int64_t size() const = 0;
    /// Fills all of `bytes`. It is called from several threads at once.
    [[nodiscard]] virtual Result<void> read(std::int64_t offset, std::span<char> bytes) const = 0;
};

class SamplesInMemory : public Samples {
public:
    explicit SamplesInMemory(std::string bytes)
        : m_bytes(std::move(bytes))
    {
    }

    [[nodiscard]] std::int64_t size() const override { return std::ssize(m_bytes); }
    [[nodiscard]] Result<void> read(std::int64_t offset, std::span<char> bytes) const override
    {
        m_bytes.copy(bytes.data(), bytes.size(), static_cast<std::size_t>(offset));
        return {};
    }

private:
    std::string m_bytes;
};

} // namespace watchdeck::meosar
