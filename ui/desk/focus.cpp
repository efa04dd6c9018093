#include "ui/desk/focus.h"

#include "core/watch/alerts/alerts.h"
#include "core/watch/fences/fences.h"
#include "core/watch/tracks/tracks.h"
#include "ui/desk/desk.h"

namespace watchdeck {

namespace {

bool isTargetVesselOrFenceSelected(const Desk& desk)
{
    const Watch& picture = desk.picture();
    const Selection& selection = desk.selection();
    return (selection.target && picture.tracks().find(*selection.target) != nullptr) ||
           FleetEntry::find(picture, selection.fleet, desk.now()) ||
           picture.fences().all().contains(selection.fence.value_or(0));
}

} // namespace

Focus focusOf(const Desk& desk)
{
    const Watch& picture = desk.picture();
    Focus focus{picture.alerts().find(desk.selection().alert.value_or(0)),
                BeaconEntry::find(picture, desk.selection().beacon)};
    if (focus.alert == nullptr && focus.beacon) {
        focus.alert = focus.beacon->alert;
    } else if (focus.alert == nullptr && !isTargetVesselOrFenceSelected(desk)) {
        focus.alert = desk.topAlert();
    }
    if (focus.alert != nullptr && !focus.beacon) {
        focus.beacon = BeaconEntry::find(picture, BeaconEntry::keyOf(picture, *focus.alert));
    }
    return focus;
}

} // namespace watchdeck
