// One program holds every target, and WATCHDECK_FUZZ_TARGET chooses. Without it they are listed.

#include "tests/fuzz/target.h"

#include <QTemporaryDir>
#include <fmt/core.h>

#include <cstdint>
#include <cstdlib>
#include <fstream>

namespace watchdeck::fuzz {

namespace {

Target chosen;

} // namespace

void require(bool holds, std::string_view what)
{
    if (!holds) {
        fmt::print(stderr, "ERROR: not so: {}\n", what);
        std::abort();
    }
}

std::string fileOf(std::string_view bytes, const char* name)
{
    static const QTemporaryDir kFolder;
    std::string path = kFolder.filePath(name).toStdString();
    std::ofstream(path, std::ios::binary) << bytes;
    return path;
}

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/)
{
    const char* wanted = std::getenv("WATCHDECK_FUZZ_TARGET");
    for (const auto& targets :
         {messageTargets(), modemTargets(), fileTargets(), gridTargets(), watchTargets()}) {
        for (const Target& target : targets) {
            if (wanted == nullptr) {
                fmt::print("{}\n", target.name);
            } else if (target.name == wanted) {
                chosen = target;
                return 0;
            }
        }
    }
    if (wanted != nullptr) {
        fmt::print(stderr, "There is no target \"{}\"\n", wanted);
    }
    std::exit(wanted == nullptr ? 0 : 2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    chosen.take({reinterpret_cast<const char*>(data), size});
    return 0;
}

} // namespace watchdeck::fuzz
