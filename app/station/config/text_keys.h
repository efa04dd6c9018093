#pragma once

#include "app/station/config/section_reader.h"

namespace watchdeck {

/// `wanted` says in words what the pattern takes.
void readMatching(SectionReader& section, const QString& key, std::string& value,
                  const QString& pattern, const QString& wanted);
void readLine(SectionReader& section, const QString& key, std::string& value);
/// The key `mmsi`, as a text or a number.
void readMmsi(SectionReader& section, std::string& value);

} // namespace watchdeck
