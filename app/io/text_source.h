#pragma once

#include "core/base/result.h"

#include <cstdint>
#include <memory>
#include <string>

struct z_stream_s;

namespace watchdeck {

/// The text of a file or of standard input, block by block, with gzip, UTF-16 and a byte-order
/// mark undone. It takes from a pipe whatever has come, without waiting for a full block.
class TextSource {
public:
    /// `-` is standard input.
    [[nodiscard]] static Result<std::unique_ptr<TextSource>> open(const std::string& path);

    TextSource(int descriptor, std::string name, std::uint64_t size);
    TextSource(const TextSource&) = delete;
    TextSource& operator=(const TextSource&) = delete;
    ~TextSource();

    /// Appends the next block, which may be empty. False at the end.
    [[nodiscard]] Result<bool> read(std::string& text);

    [[nodiscard]] const std::string& name() const { return m_name; }
    /// The share of the file that has been read; 0 if its size is not known.
    [[nodiscard]] double progress() const;

private:
    enum class Encoding { Unknown, Bytes, Utf16 };

    [[nodiscard]] Result<bool> readRaw(std::string& out);
    [[nodiscard]] Result<bool> readUnpacked(std::string& out);
    [[nodiscard]] Result<bool> inflateInto(std::string& out);
    void detectEncoding();

    int m_descriptor;
    std::string m_name;
    std::uint64_t m_size;
    std::uint64_t m_offset = 0;

    bool m_started = false;
    std::unique_ptr<z_stream_s> m_gzip;
    bool m_betweenMembers = false;
    bool m_outputWaiting = false;
    std::string m_packed;

    Encoding m_encoding = Encoding::Unknown;
    std::string m_undecoded; ///< In UTF-16 it starts with the byte-order mark.
};

} // namespace watchdeck
