#include "ui/theme/form_dialog.h"

#include "ui/theme/widgets.h"

#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QPointer>
#include <QPushButton>

namespace watchdeck {

namespace {

/// Takes a decimal comma as a point, whatever the locale.
class NumberField : public QDoubleSpinBox {
public:
    QValidator::State validate(QString& text, int& place) const override
    {
        return QDoubleSpinBox::validate(text.replace(',', '.'), place);
    }
};

} // namespace

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& explanation,
                       const QString& verb)
    : QDialog(parent)
    , m_form(new QFormLayout)
    , m_error(makeParagraph())
    , m_submit(makePrimaryButton(verb, [this] { accept(); }))
{
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    m_error->setProperty("error", true);
    m_error->hide();
    m_form->setHorizontalSpacing(Theme::space(4));
    m_form->setVerticalSpacing(Theme::space(2));

    QPushButton* back = makeButton(verb.isEmpty() ? tr("Close") : tr("Back"), [this] { reject(); });
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(back);
    buttons->addWidget(m_submit);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(QMargins() + Theme::space(5));
    column->setSpacing(Theme::space(3));
    column->addStrut(Theme::space(110));
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->addWidget(makeParagraph(title, Theme::Text::Title));
    if (!explanation.isEmpty()) {
        QLabel* text = makeParagraph(explanation);
        text->setProperty("faint", true);
        column->addWidget(text);
    }
    column->addLayout(m_form);
    column->addWidget(m_error);
    column->addLayout(buttons);
    m_submit->setVisible(!verb.isEmpty());
    (verb.isEmpty() ? back : m_submit)->setDefault(true);
}

void FormDialog::accept()
{
    if (!m_submit->isEnabled()) {
        return;
    }
    m_submit->setEnabled(false);
    m_error->hide();
    m_work([self = QPointer(this)](const Result<void>& outcome) {
        if (self && outcome) {
            self->done(Accepted);
        } else if (self) {
            self->m_submit->setEnabled(true);
            self->m_error->setText(toQt(outcome.error().message));
            self->m_error->show();
        }
    });
}

QDoubleSpinBox* makeNumberField(double value, double least, double most, int decimals,
                                const QString& unit)
{
    auto* field = new NumberField;
    field->setLocale(QLocale::c());
    field->setDecimals(decimals);
    field->setRange(least, most);
    field->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    field->setSuffix(' ' + unit);
    field->setValue(value);
    return field;
}

} // namespace watchdeck
