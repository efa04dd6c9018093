#pragma once

#include <optional>
#include <string>

namespace watchdeck {

struct BeaconOptions {
    std::string id;
    std::string adapter;
    double intervalS = 5;
    int hops = 3;
    bool isSilent = false;
    bool listensOnly = false;
    bool relays = false;
    bool isTest = false;
    std::optional<double> deadManS;
    double warningS = 30;
    std::string position;
    std::string text;
    std::string batteryFile;
};

[[nodiscard]] int runBeacon(const BeaconOptions& options);

} // namespace watchdeck
