#pragma once

#include "core/base/language.h"
#include "core/watch/fact.h"
#include "core/watch/gmdss/sea_areas.h"

namespace watchdeck::gmdss {

/// The radio equipment that a vessel carries. It is both the command and its fact.
struct Equipment {
    static constexpr std::string_view kName = "set_radio_equipment";
    static constexpr std::string_view kKind = "radio_equipment";
    static constexpr int kMostOfOne = 99;

    int vessel = 0; ///< Its number in the fleet register; 0 is own ship.
    bool isUnder500Gt = false;
    int vhf = 0;
    int portableVhf = 0;
    int navtex = 0;
    int epirb = 0;
    int sart = 0;
    int mf = 0;
    int mfHf = 0;
    int satellite = 0;

    [[nodiscard]] LogLine describe() const;

    static void fields(auto& self, auto& field)
    {
        field("vessel", self.vessel);
        field("under_500_gt", self.isUnder500Gt);
        field("vhf_dsc", self.vhf);
        field("portable_vhf", self.portableVhf);
        field("navtex", self.navtex);
        field("epirb", self.epirb);
        field("sart", self.sart);
        field("mf_dsc", self.mf);
        field("mf_hf_dsc", self.mfHf);
        field("satellite", self.satellite);
    }
};

struct Item {
    std::string_view name; ///< A `phrase`.
    int Equipment::* count;
};

inline constexpr std::array<Item, 8> kItems{{
    {phrase("VHF with DSC"), &Equipment::vhf},
    {phrase("Portable VHF"), &Equipment::portableVhf},
    {phrase("NAVTEX receiver"), &Equipment::navtex},
    {phrase("406 MHz EPIRB"), &Equipment::epirb},
    {phrase("SART, radar or AIS"), &Equipment::sart},
    {phrase("MF with DSC"), &Equipment::mf},
    {phrase("MF/HF with DSC"), &Equipment::mfHf},
    {phrase("Satellite terminal"), &Equipment::satellite},
}};

/// What a voyage as far as that area requires. Where there is a choice of fits, it is the one that
/// the vessel is nearest to.
[[nodiscard]] Equipment required(SeaArea area, const Equipment& carried);
/// How many of each it lacks.
[[nodiscard]] Equipment missing(const Equipment& required, const Equipment& carried);
/// `2 × VHF with DSC, 1 × NAVTEX receiver`. Empty if there is nothing.
[[nodiscard]] std::string listOf(const Equipment& equipment);

} // namespace watchdeck::gmdss
