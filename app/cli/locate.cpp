#include "app/cli/locate.h"

#include "app/cli/output.h"
#include "app/io/line_reader.h"
#include "app/io/sigmf_file.h"
#include "core/base/fields.h"
#include "core/base/text.h"
#include "core/meosar/solver.h"

namespace watchdeck {

namespace {

Result<meosar::Reference> parseReference(const std::string& text)
{
    const auto parts = split(text, ',');
    const auto numberAt = [&](std::size_t at) {
        return at < parts.size() ? parseNumber(trim(parts[at])) : std::nullopt;
    };
    const std::string hexId = toUpper(trim(parts.front()));
    const Position position{numberAt(1).value_or(NAN), numberAt(2).value_or(NAN)};
    if (hexId.size() != 15 || !fromHex(hexId + '0') || !position.isValid() || parts.size() > 4 ||
        (parts.size() == 4 && !numberAt(3))) {
        return fail("--reference \"{}\" is not a hex ID of 15 digits, a latitude, a longitude and "
                    "perhaps a height, with commas",
                    printable(text, 60));
    }
    return meosar::Reference{hexId, position, numberAt(3).value_or(0)};
}

Result<void> readCalibration(const std::string& path, std::vector<meosar::Calibration>& all)
{
    return LineReader::open(path).and_then([&](LineReader reader) -> Result<void> {
        for (int number = 1; const auto line = reader.next(); ++number) {
            const auto json = JsonValue::parse(*line);
            if (!json || (*json)["kind"].string() != meosar::Calibration::kKind) {
                continue;
            }
            const auto found = fromJson<meosar::Calibration>(*json);
            if (!found) {
                return fail("{}, line {}: {}", path, number, found.error().message);
            }
            std::erase_if(all, [&](const auto& old) { return old.satellite == found->satellite; });
            all.push_back(*found);
        }
        return all.empty() && reader.status() ? fail("{}: it holds no calibration", path)
                                              : reader.status();
    });
}

template <class T>
void print(Output& output, const T& finding)
{
    JsonWriter json(output.buffer());
    FieldWriter fields(json);
    json.beginObject();
    json.key("kind").string(T::kKind);
    T::fields(finding, fields);
    json.endObject();
    output.endLine();
    output.flush();
    if constexpr (std::same_as<T, meosar::Remark>) {
        printMessage(finding.satellite.empty() ? finding.text
                                               : finding.satellite + ": " + finding.text);
    } else if constexpr (std::same_as<T, meosar::Burst>) {
        if (!finding.problem.empty()) {
            printMessage(fmt::format("the burst at {:.2f} s has no position: {}", finding.offsetS,
                                     finding.problem));
        }
    }
}

} // namespace

int runLocate(const LocateOptions& options)
{
    meosar::Options solving{.firstGeneration = options.generation != 2,
                            .secondGeneration = options.generation != 1,
                            .threads = options.threads,
                            .selfTests = options.selfTests};
    for (const std::string& text : options.references) {
        const auto reference = parseReference(text);
        if (!reference) {
            printMessage(reference.error().message);
            return kExitWrongCall;
        }
        solving.references.push_back(*reference);
    }
    const auto calibrated = options.calibration.empty()
                                ? Result<void>()
                                : readCalibration(options.calibration, solving.calibration);
    Output output;
    const meosar::Listener listener{[&](const meosar::Finding& finding) {
                                        std::visit([&](const auto& each) { print(output, each); },
                                                   finding);
                                    },
                                    [&](double) { return output.status().has_value(); }};
    return exitCodeOf(calibrated.and_then([&] { return openSigmf(options.file); })
                          .and_then([&](const SigmfFile& file) {
                              return meosar::solve(file.recording, *file.samples, solving, listener)
                                  .map_error([&](const Error& error) {
                                      return Error{options.file + ": " + error.message};
                                  });
                          })
                          .and_then([&] { return output.status(); }));
}

} // namespace watchdeck
