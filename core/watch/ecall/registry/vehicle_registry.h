#pragma once

#include "core/base/result.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace watchdeck::ecall {

/// What the registry holds of one vehicle.
struct RegisteredVehicle {
    std::string plate;
    std::string make;
    std::string model;
    std::string colour;
    std::string year;
    std::string owner;
    std::string phone;
    std::string notes;
    /// The filled cells of all other columns, each with its heading.
    std::vector<std::pair<std::string, std::string>> others;

    /// `blue Volkswagen Golf, 2021`, as far as that is known.
    [[nodiscard]] std::string looks() const;
    /// The plate and the looks: what a crew needs to find it.
    [[nodiscard]] std::string summary() const;

    bool operator==(const RegisteredVehicle&) const = default;
};

/// Vehicles by their VIN, from a list as a spreadsheet saved it.
class VehicleRegistry {
public:
    static constexpr std::size_t kMaxFileBytes = std::size_t{64} << 20;
    static constexpr std::size_t kMaxVehicles = 500'000;
    static constexpr std::size_t kMaxTitleRows = 50;
    static constexpr std::size_t kMaxColumns = 64;
    /// A longer cell or heading is cut, and ends with an ellipsis.
    static constexpr std::size_t kMaxCellBytes = 500;
    static constexpr std::size_t kProblemsNamed = 10;

    struct Column {
        std::string heading;
        std::string RegisteredVehicle::* member = nullptr; ///< Null if it is not one of ours.
    };

    /// An error means that no row can be used.
    [[nodiscard]] static Result<VehicleRegistry> read(std::string_view bytes);

    [[nodiscard]] std::optional<RegisteredVehicle> find(std::string_view vin) const;
    [[nodiscard]] std::size_t size() const { return m_index.size(); }
    /// How many rows could not be used, and the line and cause of the first few.
    [[nodiscard]] std::size_t leftOut() const { return m_leftOut; }
    [[nodiscard]] const std::vector<std::string>& problems() const { return m_problems; }

private:
    struct Entry {
        std::array<char, 17> vin{};
        std::uint32_t start = 0; ///< Of its cells.
        std::uint32_t length = 0;

        [[nodiscard]] std::string_view key() const { return {vin.data(), vin.size()}; }
    };

    void leaveOut(std::size_t line, const std::string& cause);

    std::vector<Column> m_columns;
    /// Two blocks of memory however long the list is, so that dropping it takes no time.
    std::vector<Entry> m_index;
    std::string m_cells;
    std::size_t m_leftOut = 0;
    std::vector<std::string> m_problems;
};

} // namespace watchdeck::ecall
