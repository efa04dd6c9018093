#include "core/watch/cases/usual_procedures.h"

#include "core/base/language.h"

namespace watchdeck::cases {

const SetProcedures& usualProcedures()
{
    static const SetProcedures usual{
        {30min,
         {phrase("Call the craft by every means: VHF, DSC, telephone, satellite"),
          phrase("Ask the owner or reporter for its plans and the number on board"),
          phrase("Ask the harbours that it left and was bound for"),
          phrase("Look at its AIS track")}},
        {1h,
         {phrase("Broadcast PAN PAN"), phrase("Ask vessels nearby to look out and report"),
          phrase("Have harbours and anchorages checked on the spot"),
          phrase("Warn the rescue units"),
          phrase("Enter wind and current, and work out the drift")}},
        {1h,
         {phrase("Acknowledge, and broadcast MAYDAY RELAY"),
          phrase("Task rescue units and vessels nearby"), phrase("Find out how many are at risk"),
          phrase("Enter wind and current, and plan the search"), phrase("Send a SITREP"),
          phrase("Tell the owner and the neighbouring centres")}}};
    return usual;
}

} // namespace watchdeck::cases
