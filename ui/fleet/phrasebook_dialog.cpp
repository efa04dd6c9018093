#include "ui/fleet/phrasebook_dialog.h"

#include "core/watch/fleet/fleet.h"
#include "ui/desk/desk.h"
#include "ui/theme/widgets.h"

#include <QFormLayout>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QStackedWidget>
#include <QTabBar>

namespace watchdeck {

namespace {

constexpr std::array kLists{&Phrasebook::canned, &Phrasebook::shore, &Phrasebook::dictionary,
                            &Phrasebook::inputs};

} // namespace

PhrasebookDialog::PhrasebookDialog(Desk& desk, QWidget* parent)
    : FormDialog(parent, tr("Phrasebook"),
                 tr("One entry a line: its number, then its text. The numbers must be those that "
                    "the base units use."),
                 tr("Save"))
    , m_tabs(new QTabBar)
{
    const QStringList titles{tr("From vessels"), tr("To vessels"), tr("Dictionary"), tr("Inputs")};
    const QStringList hints{
        tr("Canned messages 1 to 127. $1, $2 and so on stand for values."),
        tr("Canned messages 1 to 127, sent written out. $1, $2 and so on stand for values."),
        tr("Words 1 to 4095."), tr("The names of a base unit's inputs 0 to 31.")};
    const QStringList examples{tr("1 Landing $1 boxes at $2"), tr("1 Gale warning for $1"),
                               tr("1 engine"), tr("0 Bilge level")};
    auto* pages = new QStackedWidget;
    for (int index = 0; const auto list : kLists) {
        QStringList lines;
        for (const auto& [number, text] : desk.picture().fleet().phrasebook().*list) {
            lines << QString::number(number) + ' ' + toQt(text);
        }
        auto* editor = m_editors.emplace_back(new QPlainTextEdit(lines.join('\n')));
        editor->setAccessibleName(titles[index]);
        editor->setPlaceholderText(examples[index]);
        editor->setTabChangesFocus(true);
        pages->addWidget(editor);
        m_tabs->addTab(titles[index++]);
    }
    pages->setFixedSize(Theme::space(135), Theme::space(70));
    QLabel* hint = makeFaintLabel(hints.front(), Theme::Text::Small);
    connect(m_tabs, &QTabBar::currentChanged, this, [=](int index) {
        pages->setCurrentIndex(index);
        hint->setText(hints[index]);
    });
    form().addRow(m_tabs);
    form().addRow(pages);
    form().addRow(hint);
    m_editors.front()->setFocus();
    onSubmit([this, &desk](const Done& done) {
        if (const auto phrasebook = read()) {
            desk.send(SetPhrasebook{*phrasebook}, done);
        } else {
            done(fail(phrasebook.error()));
        }
    });
}

Result<Phrasebook> PhrasebookDialog::read() const
{
    static const QRegularExpression entry(R"(^\s*([0-9]{1,6})[\s.,;:=]+(\S.*?)\s*$)");
    Phrasebook phrasebook;
    for (std::size_t list = 0; list < kLists.size(); ++list) {
        for (int number = 0; const QString& line : m_editors[list]->toPlainText().split('\n')) {
            ++number;
            if (const auto match = entry.match(line); match.hasMatch()) {
                (phrasebook.*kLists.at(list))
                    .push_back({match.captured(1).toInt(), match.captured(2).toStdString()});
            } else if (!line.trimmed().isEmpty()) {
                m_tabs->setCurrentIndex(static_cast<int>(list));
                return fail(Error{tr("%1, line %2: write a number, a blank and the text.")
                                      .arg(m_editors[list]->accessibleName())
                                      .arg(number)
                                      .toStdString()});
            }
        }
    }
    return phrasebook;
}

} // namespace watchdeck
