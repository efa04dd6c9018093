#include "ui/training/training_form.h"

#include "ui/theme/form_fields.h"
#include "ui/theme/widgets.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace watchdeck::training {

TrainingForm::Field<std::optional<Duration>>
TrainingForm::span(const QString& name, std::optional<Duration> value, const QString& hint)
{
    const QLineEdit* edit = addLine(form(), name, value ? toQt(formatSpan(*value)) : "",
                                    hint.isEmpty() ? tr("Such as 90s, 20min or 1h 30min") : hint);
    return [=, this]() -> std::optional<Duration> {
        const auto read = parseSpan(typed(edit));
        if (!read && !typed(edit).empty()) {
            refuse(name, tr("give a time with its unit, such as 90s, 20min or 1h 30min."));
        }
        return read ? std::optional(*read) : std::nullopt;
    };
}

int TrainingForm::rows()
{
    return form().rowCount();
}

QComboBox* TrainingForm::lastBox()
{
    return qobject_cast<QComboBox*>(form().itemAt(rows() - 1, QFormLayout::FieldRole)->widget());
}

TrainingForm::Field<std::string> TrainingForm::pick(const QString& name, const QStringList& choices,
                                                    const std::string& value)
{
    choice(name, choices);
    QComboBox* box = lastBox();
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setEditText(toQt(value));
    return [box] { return box->currentText().trimmed().toStdString(); };
}

TrainingForm::Field<Weather> TrainingForm::weather(const Weather& value)
{
    const auto windFrom = number(tr("Wind from"), value.windFromDeg, 0, 360, 0, "°");
    const auto wind = number(tr("Wind"), value.windKn, 0, 120, 0, "kn");
    const auto towards = number(tr("Current towards"), value.currentTowardsDeg, 0, 360, 0, "°");
    const auto current = number(tr("Current"), value.currentKn, 0, 15, 2, "kn");
    const auto visibility = number(tr("Visibility"), value.visibilityNm, 0.01, 50, 2, "NM");
    const auto sea = number(tr("Sea"), value.seaM, 0, 30, 1, "m");
    return [=] { return Weather{windFrom(), wind(), towards(), current(), visibility(), sea()}; };
}

TrainingForm::Field<int> TrainingForm::kind(const QString& name, const QStringList& choices,
                                            int chosen)
{
    auto field = choice(name, choices, chosen);
    m_kind = lastBox();
    return field;
}

std::function<bool()> TrainingForm::hang(int firstRow, const std::vector<int>& kinds)
{
    auto isShown = [this, kinds] { return std::ranges::count(kinds, m_kind->currentIndex()) > 0; };
    const auto show = [this, isShown, firstRow, end = rows()] {
        for (int row = firstRow; row < end; ++row) {
            // A label among the fields says back what was typed, and comes with the typing.
            const auto* echo =
                qobject_cast<QLabel*>(form().itemAt(row, QFormLayout::FieldRole)->widget());
            form().setRowVisible(row, isShown() && (echo == nullptr || !echo->text().isEmpty()));
        }
    };
    connect(m_kind, &QComboBox::currentIndexChanged, this, show);
    show();
    return isShown;
}

QStringList vesselsOf(const Scenario& scenario)
{
    QStringList names;
    for (const Craft& craft : scenario.vessels) {
        if (craft.ais <= Ais::ClassB) {
            names << toQt(craft.name);
        }
    }
    names.sort(Qt::CaseInsensitive);
    return names;
}

} // namespace watchdeck::training
