#include "app/station/journal/payload.h"

#include <sodium.h>
#include <zstd.h>

#include <array>
#include <memory>

namespace watchdeck {

namespace {

constexpr std::size_t kPackFrom = 2048;
constexpr unsigned long long kMaxUnpacked = 1ULL << 30;

} // namespace

std::string digestOf(std::initializer_list<std::string_view> parts)
{
    // Hashing works without it, but this picks the fastest code for the processor.
    [[maybe_unused]] static const int started = sodium_init();
    std::string digest(crypto_generichash_BYTES, '\0');
    crypto_generichash_state state;
    crypto_generichash_init(&state, nullptr, 0, digest.size());
    for (const std::string_view part : parts) {
        std::array<unsigned char, 8> length{};
        for (std::size_t byte = 0; byte < length.size(); ++byte) {
            length.at(byte) = static_cast<unsigned char>(std::uint64_t{part.size()} >> (8 * byte));
        }
        crypto_generichash_update(&state, length.data(), length.size());
        crypto_generichash_update(&state, reinterpret_cast<const unsigned char*>(part.data()),
                                  part.size());
    }
    crypto_generichash_final(&state, reinterpret_cast<unsigned char*>(digest.data()),
                             digest.size());
    return digest;
}

std::string chainOf(std::string_view before, std::int64_t seq, std::int64_t milliseconds,
                    std::string_view kind, std::string_view digest)
{
    return digestOf({before, std::to_string(seq), std::to_string(milliseconds), kind, digest});
}

std::string packLines(std::string_view lines)
{
    if (lines.size() < kPackFrom) {
        return std::string(lines);
    }
    thread_local const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(
        ZSTD_createCCtx(), ZSTD_freeCCtx);
    std::string packed(ZSTD_compressBound(lines.size()), '\0');
    const std::size_t size = ZSTD_compressCCtx(context.get(), packed.data(), packed.size(),
                                               lines.data(), lines.size(), 1);
    if (ZSTD_isError(size)) {
        return std::string(lines);
    }
    packed.resize(size);
    return packed;
}

Result<std::string> unpackLines(std::string_view payload)
{
    if (payload.empty() || payload.front() == '{') {
        return std::string(payload);
    }
    const auto size = ZSTD_getFrameContentSize(payload.data(), payload.size());
    std::string lines(size <= kMaxUnpacked ? size : 0, '\0');
    if (ZSTD_decompress(lines.data(), lines.size(), payload.data(), payload.size()) != size ||
        lines.empty()) {
        return fail("it cannot be unpacked");
    }
    return lines;
}

} // namespace watchdeck
