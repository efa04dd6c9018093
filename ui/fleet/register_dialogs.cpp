#include "ui/fleet/register_dialogs.h"

#include "core/base/csv.h"
#include "core/watch/fleet/csv/columns.h"
#include "core/watch/fleet/csv/fleet_csv.h"
#include "core/watch/fleet/fleet.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/theme/form_dialog.h"
#include "ui/theme/widgets.h"

#include <QFormLayout>
#include <QLineEdit>

namespace watchdeck {

namespace {

struct Field {
    const char* column = nullptr;
    QString name;
    QString hint;
    QLineEdit* edit = nullptr;
};

/// Who it is and whom to call, then its equipment.
std::vector<Field> makeFields()
{
    return {
        {"name", RegisterDialogs::tr("Name")},
        {"call_sign", RegisterDialogs::tr("Call sign")},
        {"phone", RegisterDialogs::tr("Phone on board")},
        {"owner", RegisterDialogs::tr("Owner")},
        {"owner_phone", RegisterDialogs::tr("Owner's phone")},
        {"home_port", RegisterDialogs::tr("Home port")},
        {"description", RegisterDialogs::tr("Description"),
         RegisterDialogs::tr("Length, colour, type")},
        {"notes", RegisterDialogs::tr("Notes")},
        {"mmsi", RegisterDialogs::tr("MMSI"), RegisterDialogs::tr("9 digits")},
        {"imei", RegisterDialogs::tr("IMEI"), RegisterDialogs::tr("Of the base unit: 15 digits")},
        {"sms_number", RegisterDialogs::tr("SMS number"),
         RegisterDialogs::tr("Of the base unit: +44…")},
        {"inmarsat_c", RegisterDialogs::tr("Inmarsat-C number"),
         RegisterDialogs::tr("9 digits, the first a 4")},
        {"bearers", RegisterDialogs::tr("Bearers"),
         RegisterDialogs::tr("All; or links, cheapest first")},
        {"beacon_imei", RegisterDialogs::tr("Float-free IMEI"),
         RegisterDialogs::tr("If it has its own modem")},
        {"beacon_id", RegisterDialogs::tr("406 beacon ID"),
         RegisterDialogs::tr("15 or 23 hex digits")}};
}

Vessel recordFor(const FleetEntry& entry, const Watch& watch)
{
    if (const Vessel* vessel = entry.vesselIn(watch)) {
        return *vessel;
    }
    Vessel vessel;
    if (isInmarsatAddress(entry.address)) {
        vessel.inmarsat = entry.address.substr(1);
        return vessel;
    }
    const bool isBeacon = entry.beacon != nullptr && entry.fix() == nullptr;
    std::string& imei = isBeacon ? vessel.beaconImei : vessel.imei;
    (entry.address.starts_with('+') ? vessel.smsNumber : imei) = entry.address;
    return vessel;
}

Result<Vessel> read(const std::vector<Field>& fields, const Vessel& before)
{
    Vessel vessel{.id = before.id, .fromFile = before.fromFile};
    for (const Field& field : fields) {
        if (const auto set =
                FleetColumn::find(field.column)->set(vessel, field.edit->text().toStdString());
            !set) {
            return fail("{}: {}", field.name.toStdString(), set.error().message);
        }
    }
    return vessel;
}

} // namespace

void RegisterDialogs::edit(Desk& desk, const FleetEntry& entry, QWidget* parent)
{
    const Vessel before = recordFor(entry, desk.picture());
    auto* dialog = new FormDialog(
        parent, before.id == 0 ? tr("New vessel") : tr("Edit %1").arg(toQt(entry.label)),
        before.fromFile ? tr("It comes from the fleet file. An edit lasts until that file changes.")
                        : QString(),
        tr("Save"));
    std::vector<Field> fields = makeFields();
    auto* halves = new QHBoxLayout;
    halves->setSpacing(Theme::space(6));
    QFormLayout* half = nullptr;
    for (std::size_t index = 0; Field & field : fields) {
        if (index++ % ((fields.size() + 1) / 2) == 0) {
            half = new QFormLayout;
            half->setSpacing(Theme::space(2));
            halves->addLayout(half);
        }
        field.edit = new QLineEdit(toQt(FleetColumn::find(field.column)->get(before)));
        field.edit->setObjectName(field.column);
        field.edit->setAccessibleName(field.name);
        field.edit->setPlaceholderText(field.hint);
        field.edit->setMinimumWidth(Theme::space(52));
        field.edit->setCursorPosition(0);
        half->addRow(makeLabel(field.name), field.edit);
    }
    dialog->form().addRow(halves);
    dialog->onSubmit([&desk, fields, before](const FormDialog::Done& done) {
        if (const auto vessel = read(fields, before)) {
            desk.send(SetVessel{*vessel}, done);
        } else {
            done(fail(vessel.error()));
        }
    });
    dialog->show();
    fields.front().edit->setFocus();
}

void RegisterDialogs::remove(Desk& desk, const FleetEntry& entry, QWidget* parent)
{
    auto* dialog = new FormDialog(
        parent, tr("Remove %1?").arg(toQt(entry.label)),
        tr("Its name and contacts go. Its unit is still watched, by its number."), tr("Remove"));
    dialog->onSubmit([&desk, id = entry.key](const FormDialog::Done& done) {
        desk.send(RemoveVessel{id}, done);
    });
    dialog->show();
}

void RegisterDialogs::chooseExport(Desk& desk, QWidget* parent)
{
    Exports::choose(desk, parent, tr("Export the fleet"), "fleet.csv",
                    [&desk](const QString& path) { exportTo(desk, path); });
}

void RegisterDialogs::exportTo(Desk& desk, const QString& path)
{
    std::vector<Vessel> vessels;
    for (const auto& [id, vessel] : desk.picture().fleet().all()) {
        vessels.push_back(vessel);
    }
    Exports::save(desk, path, [vessels = std::move(vessels), mark = Exports::mark(desk)] {
        std::string text = FleetCsv::write(vessels);
        // As a title above the headings, which an import passes over.
        if (!mark.isEmpty()) {
            text.insert(csv::kByteOrderMark.size(),
                        csv::line({mark.toStdString()}, csv::Guard::Numbers));
        }
        return QByteArray::fromStdString(text);
    });
}

} // namespace watchdeck
