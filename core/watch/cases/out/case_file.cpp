#include "core/watch/cases/out/case_file.h"

#include "core/base/text.h"
#include "core/watch/cases/checks.h"

namespace watchdeck::cases {

namespace {

constexpr std::string_view kFormat = "watchdeck-case";
constexpr int kVersion = 1;

} // namespace

std::string toCaseFile(const Case& whole, const std::string& station, bool isExercise)
{
    std::string text;
    JsonWriter out(text);
    out.beginObject();
    out.key("format").string(kFormat);
    out.key("version").integer(kVersion);
    if (isExercise) {
        out.key("mark").string("EXERCISE");
    }
    out.key("station").string(station);
    writeJson(out.key("case"), whole);
    out.endObject();
    return text + '\n';
}

Result<ImportCase> readCaseFile(std::string_view bytes)
{
    if (bytes.size() > kMaxCaseFileBytes) {
        return fail("it is larger than {} MiB", kMaxCaseFileBytes >> 20U);
    }
    const auto json = JsonValue::parse(decodeTextFile(bytes));
    if (!json) {
        return fail("it is not a case file, or is damaged: {}", json.error().message);
    }
    if ((*json)["format"].string() != kFormat) {
        return fail("it is not a Watchdeck case file");
    }
    if ((*json)["version"].integer() != kVersion) {
        return fail("it is of version {}, and this Watchdeck reads version {}",
                    printable((*json)["version"].dump(), 20), kVersion);
    }
    return fromJson<ImportCase>(*json).and_then([&](ImportCase command) {
        if ((*json)["mark"].string() == "EXERCISE" && !command.whole.isTest) {
            command.whole.isTest = true;
            command.whole.casualty.name.insert(0, "EXERCISE ");
        }
        return check(command.whole).map([&] { return std::move(command); });
    });
}

} // namespace watchdeck::cases
