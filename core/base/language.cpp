#include "core/base/language.h"

#include <fmt/format.h>

#include <atomic>

namespace watchdeck {

namespace {

std::atomic<Translator> currentTranslator = nullptr;
// Not zero: where all thread-local data is, mold 1.10 now and then links a program that cannot
// load.
constexpr int kOutside = -1;
thread_local int standardWordsDepth = kOutside;

std::string lookUp(std::string_view english)
{
    const Translator translator = currentTranslator;
    return translator == nullptr || english.empty() || StandardWords::apply() ? std::string()
                                                                              : translator(english);
}

} // namespace

void setTranslator(Translator translator)
{
    currentTranslator = translator;
}

std::string translated(std::string_view english)
{
    std::string words = lookUp(english);
    return words.empty() ? std::string(english) : words;
}

std::string formatTranslated(fmt::string_view format, fmt::format_args args)
{
    const std::string words = lookUp({format.data(), format.size()});
    try {
        return fmt::vformat(words.empty() ? format : fmt::string_view(words), args);
    } catch (const fmt::format_error&) {
        // A faulty translation must not cost an alarm its text.
        return fmt::vformat(format, args);
    }
}

StandardWords::StandardWords()
{
    ++standardWordsDepth;
}

StandardWords::~StandardWords()
{
    --standardWordsDepth;
}

bool StandardWords::apply()
{
    return standardWordsDepth > kOutside;
}

} // namespace watchdeck
