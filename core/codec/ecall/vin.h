#pragma once

#include <optional>
#include <string_view>

namespace watchdeck::ecall {

/// What a vehicle identification number (ISO 3779) tells by itself.
struct VinFacts {
    std::string_view maker; ///< Empty if it is not in our short table.
    std::string_view region;
    /// A guess: the code repeats every 30 years, and many European makers code no year.
    std::optional<int> modelYear;
    /// Only North America and China require it to hold.
    bool checkDigitHolds = false;
};

[[nodiscard]] bool isVin(std::string_view text);
/// The start of a VIN gives what it can. The year is the latest that `thisYear` allows.
[[nodiscard]] VinFacts readVin(std::string_view vin, int thisYear);

/// The `phrase` `Car (M1)`, for the code of an MSD. Empty if there is no such code.
[[nodiscard]] std::string_view vehicleTypeWords(int code);

} // namespace watchdeck::ecall
