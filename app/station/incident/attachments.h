#pragma once

// Files that travel inside an incident file, or beside it.

#include "core/base/result.h"

#include <QString>

#include <functional>
#include <map>
#include <span>

class QFile;

namespace watchdeck {

class IncidentWriter;

/// Of all the files in one incident together, when it is written and when it is read.
inline constexpr std::int64_t kMaxAttachedBytes = std::int64_t{256} << 20;
inline constexpr std::string_view kSigmfMeta = ".sigmf-meta";

/// The other file of a MEOSAR recording.
[[nodiscard]] std::string samplesOf(const std::string& meta);

/// Writes the first `size` bytes of an open file as `attachment` lines. `written` is told of each
/// piece, and an error of its own stops the work.
[[nodiscard]] Result<void> attach(IncidentWriter& out, const std::string& name, QFile& file,
                                  std::int64_t size,
                                  const std::function<Result<void>(std::int64_t bytes)>& written);

/// For each of the MEOSAR recordings that an incident names, the path to open it by, or why there
/// is none. Those inside it are unpacked into `scratch`, under names of our own. Any other must lie
/// in the incident's folder or below it, also when links are followed. It reads the whole incident,
/// unless `goesOn` returns false.
[[nodiscard]] std::map<std::string, Result<std::string>>
findRecordings(const QString& incident, std::span<const std::string> names, const QString& scratch,
               const std::function<bool()>& goesOn);

} // namespace watchdeck
