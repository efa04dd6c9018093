#pragma once

#include "core/watch/epirb/epirb_facts.h"

namespace watchdeck {

/// The command as the station gives it. The watch has no use for the path, but the journal keeps
/// it, and an exported incident finds the recording by it.
struct FindingInFile : epirb::ReportFinding {
    std::string path;

    static void fields(auto& self, auto& field)
    {
        epirb::ReportFinding::fields(self, field);
        field("path", self.path);
    }
};

} // namespace watchdeck
