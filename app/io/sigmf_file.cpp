#include "app/io/sigmf_file.h"

#include "app/io/text_source.h"
#include "core/base/language.h"
#include "core/base/text.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstring>

namespace watchdeck {

namespace {

constexpr std::size_t kMaxMetaBytes = 64 << 20;
constexpr std::string_view kMeta = ".sigmf-meta";
constexpr std::string_view kData = ".sigmf-data";

class FileSamples : public meosar::Samples {
public:
    FileSamples(int descriptor, std::string path, std::int64_t size)
        : m_descriptor(descriptor)
        , m_path(std::move(path))
        , m_size(size)
    {
    }

    ~FileSamples() override { ::close(m_descriptor); }

    [[nodiscard]] std::int64_t size() const override { return m_size; }

    [[nodiscard]] Result<void> read(std::int64_t offset, std::span<char> bytes) const override
    {
        while (!bytes.empty()) {
            const ssize_t count = ::pread(m_descriptor, bytes.data(), bytes.size(), offset);
            if (count == 0 || (count < 0 && errno != EINTR)) {
                return fail("{}, byte {}: {}", m_path, offset,
                            count == 0 ? say("the file has been cut short") : std::strerror(errno));
            }
            bytes = bytes.subspan(static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
            offset += std::max<ssize_t>(count, 0);
        }
        return {};
    }

private:
    int m_descriptor;
    std::string m_path;
    std::int64_t m_size;
};

Result<meosar::Recording> readMeta(const std::string& path)
{
    return TextSource::open(path).and_then([&](const auto& source) -> Result<meosar::Recording> {
        std::string text;
        Result<bool> more = true;
        while (more.value_or(false) && text.size() <= kMaxMetaBytes) {
            more = source->read(text);
        }
        if (more.value_or(true)) {
            return more ? fail("{}: it is larger than 64 MiB", path) : fail(more.error());
        }
        return meosar::parseSigmf(decodeTextFile(text)).map_error([&](const Error& error) {
            return Error{path + ": " + error.message};
        });
    });
}

} // namespace

Result<SigmfFile> openSigmf(const std::string& path)
{
    const std::string lower = toLower(path);
    if (!lower.ends_with(kMeta) && !lower.ends_with(kData)) {
        return fail("{}: a recording's name ends in {} or {}", path, kMeta, kData);
    }
    const auto sibling = [&](std::string_view ending) {
        const std::string stem = path.substr(0, path.size() - ending.size());
        return stem + (path.back() == 'A' ? toUpper(ending) : std::string(ending));
    };
    return readMeta(sibling(kMeta)).and_then([&](meosar::Recording recording) -> Result<SigmfFile> {
        const std::string dataPath = sibling(kData);
        struct stat status{};
        if (::stat(dataPath.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) {
            return fail("{}: the samples must be a plain file", dataPath);
        }
        const int descriptor = ::open(dataPath.c_str(), O_RDONLY | O_CLOEXEC);
        if (descriptor < 0) {
            return fail("{}: the samples cannot be opened: {}", dataPath, std::strerror(errno));
        }
        return SigmfFile{std::move(recording),
                         std::make_unique<FileSamples>(descriptor, dataPath, status.st_size)};
    });
}

} // namespace watchdeck
