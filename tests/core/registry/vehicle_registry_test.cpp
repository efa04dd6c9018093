#include "core/watch/ecall/registry/vehicle_registry.h"

#include <gmock/gmock.h>

namespace watchdeck::ecall {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pair;

constexpr std::string_view kVin = "TMBJJ7NE5K0123456";

std::string errorOf(const std::string& text)
{
    const auto registry = VehicleRegistry::read(text);
    return registry ? "" : registry.error().message;
}

TEST(VehicleRegistryTest, FilesAsPeopleSaveThemReadLikeACleanOne)
{
    const RegisteredVehicle expected{.plate = "AB 123",
                                     .make = "Citroën",
                                     .colour = "red, white roof",
                                     .others = {{"Depot", "North"}}};
    for (const std::string text : {
             "vin,plate,make,colour,Depot\nTMBJJ7NE5K0123456,AB 123,Citroën,\"red, white "
             "roof\",North\n",
             "\xEF\xBB\xBFVIN;Plate;Make;Color;Depot;;\r\nTMBJJ7NE5K0123456;AB 123;Citroën;red, "
             "white roof;North;;\r\n;;;;;;\r\n",
             "Our vehicles\nVIN\n\nDepot\tReg. no.\tManufacturer\tCOLOUR\tChassis number\rNorth\t "
             "AB 123 \tCitro\xEBn\tred, white roof\ttmb-jj7ne5 k0123456",
             "sep=|\nVIN (17)|Number plate|Make|Colour|Depot|Phone\n=\"TMBJJ7NE5K0123456\"|AB "
             "123|Citroën|\"red,\nwhite roof\"|North|n/a\nVIN (17)|Number plate\n",
         }) {
        SCOPED_TRACE(text);
        const auto registry = VehicleRegistry::read(text);
        ASSERT_TRUE(registry) << registry.error().message;
        EXPECT_THAT(registry->problems(), testing::IsEmpty());
        EXPECT_EQ(registry->size(), 1U);
        EXPECT_EQ(registry->find(kVin), expected);
    }
    EXPECT_EQ(expected.summary(), "AB 123, red, white roof Citroën");
}

TEST(VehicleRegistryTest, ABadRowIsNamedAndSpoilsNoOther)
{
    const auto registry = VehicleRegistry::read("vin,phone,mobile\n"
                                                "WVWZZZ1KZ6W00000,1\n"
                                                "WVWZZZ1KZ6WO00001,2\n"
                                                ",3\n"
                                                "WVWZZZ1KZ6W000002,4,5,6\n"
                                                "WVWZZZ1KZ6W000003,\"7\n"
                                                "TMBJJ7NE5K0123456,8,9\n"
                                                "TMBJJ7NE5K0123456,8,9\n"
                                                "TMBJJ7NE5K0123456,10\n"
                                                "AAVZZZ1KZ6W000004\n")
                              .value();
    EXPECT_THAT(registry.problems(),
                ElementsAre("line 2: the VIN has 16 characters, not 17",
                            HasSubstr("line 3: the VIN holds \"O\""), "line 4: it has no VIN",
                            HasSubstr("line 5: cell 4 has no heading"),
                            "line 6: a quote is not closed",
                            "line 9: its VIN is on line 7 too, which is used"));
    EXPECT_EQ(registry.find(kVin).value().phone, "8");
    EXPECT_THAT(registry.find(kVin).value().others, ElementsAre(Pair("mobile", "9")));
    EXPECT_EQ(registry.find("AAVZZZ1KZ6W000004"), RegisteredVehicle());
    EXPECT_FALSE(registry.find("WVWZZZ1KZ6W000002"));
    EXPECT_FALSE(registry.find(kVin.substr(0, 16)));
}

TEST(VehicleRegistryTest, WhatIsNoRegistryOrPassesALimitIsRefusedWithItsCause)
{
    EXPECT_THAT(errorOf(""), HasSubstr("must name a column VIN"));
    EXPECT_THAT(errorOf("plate,make\nAB 123,Fiat\n"), HasSubstr("must name a column VIN"));
    EXPECT_THAT(errorOf("PK\x03\x04vin"), HasSubstr("Save it as CSV"));
    EXPECT_THAT(errorOf("\nvin" + std::string(64, ',') + "x"),
                HasSubstr("line 2: there are more than 64 columns"));
    EXPECT_THAT(errorOf(std::string(VehicleRegistry::kMaxFileBytes + 1, 'x')),
                HasSubstr("larger than 64 MB"));
    std::string full = "vin\n";
    for (std::size_t count = 0; count < VehicleRegistry::kMaxVehicles; ++count) {
        full += fmt::format("WVW{:014}\n", count);
    }
    EXPECT_EQ(errorOf(full), "");
    EXPECT_EQ(errorOf(full + std::string(kVin)),
              "line 500002: there are more than 500000 vehicles");
}

TEST(VehicleRegistryTest, LongCellsAndLongListsOfProblemsAreCut)
{
    std::string text = fmt::format("vin,notes\n{},{}ééé\n", kVin, std::string(497, 'x'));
    for (int count = 0; count < 25; ++count) {
        text += "X\n";
    }
    const auto registry = VehicleRegistry::read(text).value();
    EXPECT_EQ(registry.find(kVin).value().notes, std::string(497, 'x') + "é…");
    EXPECT_EQ(registry.leftOut(), 25U);
    EXPECT_EQ(registry.problems().size(), VehicleRegistry::kProblemsNamed);
}

} // namespace
} // namespace watchdeck::ecall
