#pragma once

#include "core/meosar/recording.h"

#include <memory>

namespace watchdeck {

struct SigmfFile {
    meosar::Recording recording;
    std::unique_ptr<meosar::Samples> samples;
};

/// By the path of its `.sigmf-meta` or its `.sigmf-data`. An error names the file and the cause.
[[nodiscard]] Result<SigmfFile> openSigmf(const std::string& path);

} // namespace watchdeck
