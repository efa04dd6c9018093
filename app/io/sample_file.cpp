#include "app/io/sample_file.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <utility>

#include <sndfile.h>

namespace watchdeck {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kBlockSamples = 8192;
constexpr std::int64_t kMaxHeaderBytes = 1 << 20;
constexpr sf_count_t kEndless = sf_count_t{1} << 60;

struct RawFormat {
    std::string_view ending;
    int code;
};

constexpr auto kRawFormats = std::to_array<RawFormat>({{".cf32", SF_FORMAT_FLOAT},
                                                       {".cfile", SF_FORMAT_FLOAT},
                                                       {".iq", SF_FORMAT_FLOAT},
                                                       {".cs16", SF_FORMAT_PCM_16},
                                                       {".cs8", SF_FORMAT_PCM_S8},
                                                       {".cu8", SF_FORMAT_PCM_U8}});

std::optional<int> rawFormatOf(std::string_view path)
{
    const std::string name = toLower(path);
    for (const auto& [ending, code] : kRawFormats) {
        if (name.ends_with(ending) || name.ends_with(std::string(ending) + ".gz")) {
            return code;
        }
    }
    return std::nullopt;
}

/// A recorder that was killed leaves the length in its header at zero. Returns the same samples
/// opened with no header, or null.
SNDFILE* openUnfinished(const std::string& path, std::string_view header, SF_INFO info)
{
    const std::size_t chunk = header.find("data\0\0\0\0"sv);
    if (!header.starts_with("RIFF") || chunk == std::string_view::npos) {
        return nullptr;
    }
    info.format = SF_FORMAT_RAW | SF_ENDIAN_LITTLE | (info.format & SF_FORMAT_SUBMASK);
    SNDFILE* file = sf_open(path.c_str(), SFM_READ, &info);
    if (file != nullptr) {
        auto start = static_cast<sf_count_t>(chunk) + 8;
        sf_command(file, SFC_SET_RAW_START_OFFSET, &start, sizeof start);
        sf_seek(file, 0, SEEK_SET);
    }
    return file;
}

} // namespace

bool SampleFile::hasHeader(LineReader& reader)
{
    if (toLower(reader.name()).ends_with(".mp3")) { // It needs no header but its frames'.
        return true;
    }
    // A line of text on a pipe must not be kept waiting for more bytes.
    if (reader.peek().find_first_of("RFfOI") != 0) {
        return false;
    }
    const std::string_view start = reader.peek(12);
    const std::string_view form = start.substr(std::min<std::size_t>(start.size(), 8));
    return form == "WAVE" || form == "AIFF" || form == "AIFC" || start.starts_with("fLaC") ||
           start.starts_with("OggS\0"sv) || start.starts_with("ID3\3") ||
           start.starts_with("ID3\4");
}

bool SampleFile::hasIqName(std::string_view path)
{
    return rawFormatOf(path).has_value();
}

Result<std::unique_ptr<SampleFile>> SampleFile::open(const std::string& path, LineReader& reader,
                                                     std::optional<double> rateHz)
{
    SF_INFO info{};
    const bool isRaw = !hasHeader(reader);
    if (isRaw) {
        if (!rateHz) {
            return fail("{} is binary and has no WAV header; if it is IQ, give its sample rate "
                        "with --rate",
                        reader.name());
        }
        info = {.samplerate = 1,
                .channels = 2,
                .format =
                    SF_FORMAT_RAW | SF_ENDIAN_LITTLE | rawFormatOf(path).value_or(SF_FORMAT_FLOAT)};
    }
    static SF_VIRTUAL_IO stream{
        .get_filelen = [](void*) { return kEndless; },
        .seek =
            [](sf_count_t offset, int from, void* self) {
                std::int64_t& position = static_cast<SampleFile*>(self)->m_position;
                const sf_count_t base = from == SEEK_CUR ? position : kEndless;
                return position = offset + (from == SEEK_SET ? 0 : base);
            },
        .read = [](void* bytes, sf_count_t count,
                   void* self) { return static_cast<SampleFile*>(self)->readStream(bytes, count); },
        .tell = [](void* self) { return static_cast<SampleFile*>(self)->m_position; }};

    auto file = std::make_unique<SampleFile>(reader);
    std::error_code ignored;
    const bool isPlain = path != "-" && std::filesystem::is_regular_file(path, ignored) &&
                         !toLower(path).ends_with(".gz");
    file->m_file = isPlain ? sf_open(path.c_str(), SFM_READ, &info)
                           : sf_open_virtual(&stream, SFM_READ, &info, file.get());
    if (isPlain && file->m_file != nullptr && info.frames == 0) {
        if (SNDFILE* whole = openUnfinished(path, reader.peek(), info)) {
            sf_close(std::exchange(file->m_file, whole));
        }
    }
    if (file->m_file == nullptr) {
        return fail("cannot read {} as sound: {}", reader.name(), sf_strerror(nullptr));
    }
    file->m_rateHz = isRaw ? *rateHz : info.samplerate;
    file->m_channels = info.channels;
    file->m_block.resize(kBlockSamples);
    return file;
}

SampleFile::SampleFile(LineReader& reader)
    : m_reader(reader)
{
}

SampleFile::~SampleFile()
{
    if (m_file != nullptr) {
        sf_close(m_file);
    }
}

std::int64_t SampleFile::readStream(void* bytes, std::int64_t count)
{
    const std::int64_t ahead = m_position - m_skipped;
    if (ahead < 0 || ahead > kMaxHeaderBytes) {
        return 0;
    }
    const std::string_view held = m_reader.peek(ahead + count);
    const std::size_t copied =
        held.copy(static_cast<char*>(bytes), count, std::min<std::size_t>(ahead, held.size()));
    m_position += static_cast<std::int64_t>(copied);
    if (m_file != nullptr) {
        m_reader.skip(held.size());
        m_skipped += std::ssize(held);
    }
    return static_cast<std::int64_t>(copied);
}

Result<std::span<const float>> SampleFile::next()
{
    const sf_count_t frames =
        sf_readf_float(m_file, m_block.data(), std::ssize(m_block) / m_channels);
    if (frames <= 0 && !m_reader.status()) {
        return fail(m_reader.status().error());
    }
    if (frames <= 0 && sf_error(m_file) != SF_ERR_NO_ERROR) {
        return fail("cannot read all of {}: {}", m_reader.name(), sf_strerror(m_file));
    }
    return std::span(m_block).first(std::max<sf_count_t>(frames, 0) * m_channels);
}

} // namespace watchdeck
