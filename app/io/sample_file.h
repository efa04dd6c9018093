#pragma once

#include "app/io/line_reader.h"

#include <span>
#include <vector>

struct sf_private_tag;

namespace watchdeck {

/// The samples of a sound file, or of IQ with no header, block by block.
class SampleFile {
public:
    /// True if the input starts with a sound file's header. Uses up none of it.
    [[nodiscard]] static bool hasHeader(LineReader& reader);
    /// True if the name ends as those of IQ files do.
    [[nodiscard]] static bool hasIqName(std::string_view path);

    /// `reader` is open on `path`, and must outlive the file. `rateHz` is for IQ with no header,
    /// which is 32-bit floats unless its name ends in `.cs16`, `.cs8` or `.cu8`.
    [[nodiscard]] static Result<std::unique_ptr<SampleFile>>
    open(const std::string& path, LineReader& reader, std::optional<double> rateHz);

    explicit SampleFile(LineReader& reader);
    SampleFile(const SampleFile&) = delete;
    SampleFile& operator=(const SampleFile&) = delete;
    ~SampleFile();

    [[nodiscard]] double rateHz() const { return m_rateHz; }
    [[nodiscard]] int channels() const { return m_channels; }
    /// Whole frames, good until the next call. Empty at the end.
    [[nodiscard]] Result<std::span<const float>> next();

private:
    /// For a pipe or gzip, where only the header can be read twice.
    [[nodiscard]] std::int64_t readStream(void* bytes, std::int64_t count);

    LineReader& m_reader;
    sf_private_tag* m_file = nullptr;
    std::int64_t m_position = 0;
    std::int64_t m_skipped = 0;
    double m_rateHz = 0;
    int m_channels = 0;
    std::vector<float> m_block;
};

} // namespace watchdeck
