#pragma once

#include "core/base/language.h"

#include <fmt/core.h>
#include <tl/expected.hpp>

#include <string>
#include <utility>

namespace watchdeck {

/// Why something failed, in words for the user: the place, the cause and, if known, the cure.
struct Error {
    std::string message;
};

template <class T>
using Result = tl::expected<T, Error>;

/// The text is translated, as by `say`.
template <class... Args>
[[nodiscard]] tl::unexpected<Error> fail(fmt::format_string<Args...> format, Args&&... args)
{
    return tl::unexpected<Error>(Error{say(format, std::forward<Args>(args)...)});
}

/// Passes an error on to a caller that returns another type.
[[nodiscard]] inline tl::unexpected<Error> fail(Error error)
{
    return tl::unexpected<Error>(std::move(error));
}

} // namespace watchdeck
