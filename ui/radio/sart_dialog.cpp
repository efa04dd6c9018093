#include "ui/radio/sart_dialog.h"

#include "core/geo/position_text.h"
#include "core/watch/gmdss/context.h"
#include "core/watch/tracks/tracks.h"
#include "ui/desk/desk.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/form_fields.h"
#include "ui/theme/widgets.h"
#include <QBoxLayout>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace watchdeck {

void enterRadarSart(Desk& desk, QWidget* parent)
{
    auto* dialog = new FormDialog(
        parent, FormDialog::tr("Radar SART sighted"),
        FormDialog::tr(
            "Measure to the nearest of the twelve dots. This raises a distress alert there."),
        FormDialog::tr("Raise the alert"));
    QDoubleSpinBox* range =
        makeNumberField(0, 0, gmdss::RadarSart::kMaxRangeNm, 2, FormDialog::tr("NM"));
    QDoubleSpinBox* bearing = makeNumberField(0, 0, 360, 0, FormDialog::tr("° true"));
    range->setAccessibleName(FormDialog::tr("Range"));
    bearing->setAccessibleName(FormDialog::tr("Bearing"));
    dialog->form().addRow(FormDialog::tr("Range"), range);
    dialog->form().addRow(FormDialog::tr("Bearing"), bearing);
    // Ashore it is a vessel that reports it, and that vessel is likely to be selected.
    const auto selected = desk.selection().target;
    const Target* vessel =
        selected && selected != kOwnShip ? desk.picture().tracks().find(*selected) : nullptr;
    const bool isTheirs = desk.config().watch.role != Role::Bridge && vessel != nullptr &&
                          vessel->isVessel() && vessel->fix;
    QLineEdit* from = addLine(dialog->form(), FormDialog::tr("Radar's position"),
                              isTheirs ? toQt(formatPosition(vessel->fix->position)) : QString(),
                              FormDialog::tr("Own ship"));
    QLineEdit* observer = addLine(dialog->form(), FormDialog::tr("Seen by"),
                                  isTheirs ? toQt(vessel->label()) : QString());
    dialog->onSubmit([=, &desk](const FormDialog::Done& done) {
        gmdss::RadarSart sighting{range->value(), bearing->value(), {}, typed(observer)};
        if (const auto position = parsePosition(typed(from))) {
            sighting.from = *position;
        } else if (!typed(from).empty()) {
            done(fail(position.error()));
            return;
        }
        desk.send(sighting, done);
    });
    dialog->show();
    range->setFocus();
    range->selectAll();
}

} // namespace watchdeck
