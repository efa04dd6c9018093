#pragma once

#include "core/codec/base_unit/crew_note.h"
#include "core/watch/monitoring/context.h"

namespace watchdeck {

/// What base units tell short of distress: power, inputs, a lost fix, and texts.
class UnitNews {
public:
    explicit UnitNews(const FleetContext& context);

private:
    void hear(const UnitPosition& heard);
    void hearPower(const UnitPosition& heard, bool isOn);
    void judgeFix(const UnitPosition& heard);
    void hearText(const FromUnit<base_unit::TextMessage>& heard);
    void takePiece(const FromUnit<base_unit::TextMessage>& heard, const base_unit::CrewNote& note);
    void hearWords(const FromUnit<base_unit::DictionaryMessage>& heard);
    [[nodiscard]] bool takeCount(const Unit& unit, std::string_view text);
    [[nodiscard]] std::string writeOut(int canned, const std::vector<std::string>& values) const;
    void show(const Unit& unit, const UnitText& text);

    FleetContext m_context;
    std::string m_pieces;
    std::string m_piecesFrom;
};

} // namespace watchdeck
