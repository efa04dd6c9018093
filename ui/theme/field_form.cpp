#include "ui/theme/field_form.h"

#include "core/base/text.h"
#include "core/geo/position_text.h"
#include "ui/theme/form_fields.h"
#include "ui/theme/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace watchdeck {

FieldForm::FieldForm(QWidget* parent, const QString& title, const QString& explanation,
                     const QString& verb)
    : FormDialog(parent->window(), title, explanation, verb)
{
    form().setVerticalSpacing(Theme::space(1.5));
}

FieldForm::Field<std::string> FieldForm::text(const QString& name, const std::string& value,
                                              const QString& hint)
{
    QLineEdit* edit = addLine(form(), name, toQt(value), hint);
    edit->setCursorPosition(0);
    return [edit] { return typed(edit); };
}

FieldForm::Field<std::string> FieldForm::paragraph(const QString& name, const std::string& value,
                                                   int lines, const QString& hint)
{
    auto* edit = new QPlainTextEdit(toQt(value));
    edit->setAccessibleName(name);
    edit->setPlaceholderText(hint);
    edit->setTabChangesFocus(true);
    setLines(*edit, lines);
    form().addRow(name, edit);
    return [edit] { return edit->toPlainText().trimmed().toStdString(); };
}

FieldForm::Field<double> FieldForm::number(const QString& name, double value, double least,
                                           double most, int decimals, const QString& unit)
{
    QDoubleSpinBox* field = makeNumberField(value, least, most, decimals, unit);
    field->setAccessibleName(name);
    form().addRow(name, field);
    return [field] {
        field->interpretText();
        return field->value();
    };
}

FieldForm::Field<int> FieldForm::choice(const QString& name, const QStringList& choices, int chosen)
{
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(30);
    box->setMaxVisibleItems(22);
    box->addItems(choices);
    box->setCurrentIndex(chosen);
    form().addRow(name, box);
    return [box] { return box->currentIndex(); };
}

FieldForm::Field<bool> FieldForm::flag(const QString& name, bool value)
{
    auto* box = new QCheckBox(QString(name).replace('&', "&&"));
    box->setChecked(value);
    form().addRow(QString(), box);
    return [box] { return box->isChecked(); };
}

FieldForm::Field<std::optional<double>>
FieldForm::maybeNumber(const QString& name, std::optional<double> value, const QString& hint)
{
    const QLineEdit* edit = addLine(form(), name, value ? QString::number(*value) : "", hint);
    return [this, edit] { return numberIn(edit); };
}

FieldForm::Field<std::optional<Position>>
FieldForm::position(const QString& name, std::optional<Position> value, const QString& hint)
{
    const std::string shown = value ? formatPosition(*value) : "";
    QLineEdit* edit =
        addLine(form(), name, toQt(shown), hint.isEmpty() ? "50-12.5N 004-10.0W" : hint);
    echo(edit, [edit] {
        const auto read = parsePosition(typed(edit));
        return read ? tr("Read as %1").arg(toQt(formatPosition(*read))) : tr("Not yet a position");
    });
    return [=, this]() -> std::optional<Position> {
        if (typed(edit) == shown || typed(edit).empty()) {
            return typed(edit).empty() ? std::nullopt : value;
        }
        const auto read = parsePosition(typed(edit));
        if (!read) {
            refuse(name, toQt(read.error().message));
        }
        return rounded(read.value_or(Position()));
    };
}

FieldForm::Field<std::optional<Mmsi>> FieldForm::mmsi(std::optional<Mmsi> value)
{
    const QLineEdit* edit = addLine(form(), tr("MMSI"), value ? toQt(value->toString()) : "");
    return [this, edit, value]() -> std::optional<Mmsi> {
        const std::string digits = edit->text().remove(' ').toStdString();
        if (digits.empty() || (value && digits == value->toString())) {
            return digits.empty() ? std::nullopt : value;
        }
        if (digits.size() != 9 || !isDigits(digits)) {
            refuse(tr("MMSI"), tr("give nine digits."));
        }
        return Mmsi::parse(digits).value_or(Mmsi());
    };
}

std::optional<double> FieldForm::numberIn(const QLineEdit* edit)
{
    const QString plain = edit->text().replace(',', '.').remove(u'°').trimmed();
    const auto number = parseNumber(plain.toStdString());
    if (!number && !plain.isEmpty()) {
        refuse(edit->accessibleName(), tr("give a plain number."));
    }
    return number;
}

void FieldForm::refuse(const QString& name, const QString& why)
{
    if (m_refusal.isEmpty()) {
        m_refusal = name + ": " + why;
    }
}

void FieldForm::setLines(QPlainTextEdit& edit, int lines)
{
    // The style sheet's least height would override a fixed one.
    edit.setStyleSheet(QString("QPlainTextEdit { min-height: %1px; max-height: %1px; }")
                           .arg(Theme::space(4.25 * lines + 2.5)));
}

void FieldForm::echo(QLineEdit* edit, const std::function<QString()>& reading)
{
    QLabel* label = makeFaintLabel({}, Theme::Text::Small);
    form().addRow(QString(), label);
    form().setRowVisible(label, false);
    connect(edit, &QLineEdit::textChanged, this, [=, this] {
        label->setText(reading());
        form().setRowVisible(label, !typed(edit).empty());
    });
}

void FieldForm::showWithFocus()
{
    show();
    if (const QLayoutItem* first = form().itemAt(0, QFormLayout::FieldRole);
        first && first->widget()) {
        first->widget()->setFocus();
    }
}

} // namespace watchdeck
