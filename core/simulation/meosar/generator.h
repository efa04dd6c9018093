#pragma once

#include "core/simulation/meosar/scene.h"

#include <memory>

namespace watchdeck::simulation {

/// One burst as it was sent, or one carrier.
struct Truth {
    static constexpr std::string_view kKind = "truth";

    int emitter = 0;
    int generation = 0; ///< 0 for a carrier.
    std::string hex;    ///< As `locate` prints it.
    bool selfTest = false;
    Time time;
    double offsetS = 0;
    double frequencyHz = 0;
    Position position;
    double cn0DbHz = 0;
    int heardBy = 0; ///< The sound channels whose satellites are over its mask.

    static void fields(auto& self, auto& field)
    {
        field.required("emitter", self.emitter);
        field.required("generation", self.generation);
        field("hex", self.hex);
        field("self_test", self.selfTest);
        field("t", self.time);
        field("offset_s", self.offsetS);
        field("frequency_hz", self.frequencyHz);
        Position::fields(self.position, field);
        field("cn0_dbhz", self.cn0DbHz);
        field.required("heard_by", self.heardBy);
    }
};

struct Generated {
    meosar::Recording recording;
    /// They are made as they are read, so a recording of any length takes no memory.
    std::unique_ptr<meosar::Samples> samples;
    std::vector<Truth> truth; ///< In order of time.
};

/// What a MEOSAR station would record of the scene. docs/simulator.md has the model.
[[nodiscard]] Result<Generated> generate(Scene scene);

} // namespace watchdeck::simulation
