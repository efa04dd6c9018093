#pragma once

#include "app/io/text_source.h"

#include <functional>
#include <optional>
#include <string_view>

namespace watchdeck {

/// The lines of a file or of standard input, in bounded memory. Lines may end in LF, CR LF or CR,
/// and the text may be UTF-16 or packed by gzip.
class LineReader {
public:
    static constexpr std::size_t kMaxLineBytes = std::size_t{1} << 20;

    /// `-` is standard input.
    [[nodiscard]] static Result<LineReader> open(const std::string& path);

    /// For a format whose lines may be longer.
    void setMaxLineBytes(std::size_t bytes) { m_maxLineBytes = bytes; }

    /// Without its line end, and good until the next call. Empty at the end; then see status().
    [[nodiscard]] std::optional<std::string_view> next();
    /// The last line was over the limit, and only its tail was kept.
    [[nodiscard]] bool truncated() const { return m_truncated; }
    /// From 0 to 1. A pipe stays at 0 until it ends.
    [[nodiscard]] double progress() const;
    /// An error if reading stopped before the end.
    [[nodiscard]] const Result<void>& status() const { return m_status; }
    /// The path, or `standard input`.
    [[nodiscard]] const std::string& name() const { return m_source->name(); }

    /// Some of the text ahead, without using it up. Empty only at the end.
    [[nodiscard]] std::string_view peek();
    /// Up to `count` bytes ahead, line ends included, for input that is not text. Fewer only at
    /// the end.
    [[nodiscard]] std::string_view peek(std::size_t count);
    void skip(std::size_t count) { m_start += std::min(count, unread().size()); }
    /// Called before each read that may block: the moment to flush output.
    void onWait(std::function<void()> action) { m_onWait = std::move(action); }

private:
    explicit LineReader(std::unique_ptr<TextSource> source);

    [[nodiscard]] std::string_view unread() const;
    void fill();
    void skipRestOfLineEnd();

    std::unique_ptr<TextSource> m_source;
    std::function<void()> m_onWait;
    Result<void> m_status;
    std::string m_buffer;
    std::size_t m_maxLineBytes = kMaxLineBytes;
    std::size_t m_start = 0;
    double m_progressBeforeBlock = 0;
    bool m_ended = false;
    bool m_afterReturn = false;
    bool m_truncated = false;
};

} // namespace watchdeck
