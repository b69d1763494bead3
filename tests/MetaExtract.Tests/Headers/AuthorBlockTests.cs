using MetaExtract.Dictionaries;
using MetaExtract.Headers;

namespace MetaExtract.Tests.Headers;

/// <summary>The rules for authors in blocks of their own. See <see cref="LabelledPage"/> for the notation.</summary>
public sealed class AuthorBlockTests
{
    private const string RightmostBlockAfterText = """
          title 18             | Mud in motion

        + author top=0.2       | Anna Lindqvist
          affiliation top=0.22 | Uppsala University

          abstract top=0.3     | Abstract
          abstract top=0.32    | We measured suspended sediment at six stations of a tidal estuary over three

        + body top=0.2         | Wei Zhang
          body top=0.22        | Tongji University
          body top=0.24        | wei@tongji.example

          body top=0.3         | Related Work
        """;

    [Fact]
    public void A_name_that_is_read_after_the_first_column_is_an_author() => AssertAuthors(RightmostBlockAfterText);

    [Fact]
    public void Its_block_moves_before_the_text() =>
        Assert.Equal(
            "title author affiliation author affiliation contact abstract abstract body",
            string.Join(' ', Mend(new(RightmostBlockAfterText)).Lines.Select(line => line.Label))
        );

    [Fact]
    public void A_heading_in_a_column_of_text_beside_the_names_is_no_author() =>
        AssertAuthors(
            """
              title 18         | Mud in motion

            + author top=0.2   | Anna Lindqvist

              abstract top=0.3 | Abstract

              body top=0.2     | Related Work
              body top=0.22    | Estuaries trap much of the sediment that rivers carry to the sea,
            """
        );

    [Fact]
    public void A_line_in_a_lesser_font_under_each_name_is_an_address() =>
        AssertAuthors(
            """
              title 18    | Mud in motion

            + author bold | Anna Lindqvist
              author      | Murray Hill

            + author bold | Wei Zhang
            + author bold | John Carter
              author      | Milton Keynes
            """
        );

    [Fact]
    public void A_smaller_line_right_under_a_name_is_in_its_block() =>
        AssertAuthors(
            """
              title 18       | Mud in motion

            + author=0.99 12 | Anna Lindqvist

              author=0.99    | Murray Hill

            + author=0.99 12 | Wei Zhang

              affiliation    | Tongji University
            """
        );

    [Fact]
    public void Where_each_block_has_one_mail_address_it_has_one_person() =>
        AssertAuthors(
            """
              title 18 | Mud in motion

            + author   | Anna Lindqvist
              author   | Murray Hill
              contact  | anna@one.example

            + author   | Wei Zhang
              contact  | wei@two.example
            """
        );

    [Fact]
    public void Two_names_over_one_institute_or_two_mail_addresses_are_two_people() =>
        AssertAuthors(
            """
              title 18    | Mud in motion

            + author      | Anna Lindqvist
            + author      | Oyelaran Okonkwo
              affiliation | Uppsala University
              contact     | anna@one.example

            + author      | Wei Zhang
            + author      | John Carter
              contact     | {wei,john}@two.example
            """
        );

    [Fact]
    public void Beside_an_address_only_a_known_name_is_a_person() =>
        AssertAuthors(
            """
              title 18       | Mud in motion

            + author top=0.2 | Anna Lindqvist
              affiliation    | Uppsala University

            + author top=0.2 | Wei Zhang
            + author         | John Carter
              author         | Nordkraft Vattenbygg
            """
        );

    [Fact]
    public void Small_mail_addresses_do_not_make_a_name_of_an_address() =>
        AssertAuthors(
            """
              title 18               | Mud in motion

            + author                 | Anna Lindqvist
              affiliation author=0.1 | Ifremer
              contact 8              | anna@one.example
            """
        );

    [Fact]
    public void A_company_under_the_names_is_no_person() =>
        AssertAuthors(
            """
              title 18 | Mud in motion

            + author   | Anna Lindqvist
            + author   | Wei Zhang, Halden Robotics
              author   | Halden Robotics
            """
        );

    [Fact]
    public void A_name_in_the_domain_of_several_addresses_is_an_employer() =>
        AssertAuthors(
            """
              title 18 | Mud in motion

            + author   | Anna Lindqvist
            + author   | Okonkwo Berg
            + author   | Victoria Holm
            + author   | Nordkraft Consortium
              author   | Nordkraft Group
              contact  | anna@nordkraft-inc.example, ch@nordkraft-inc.example, me@okonkwo.example
              contact  | vh@victoria.example, holm@victoria.example
            """
        );

    [Theory]
    [InlineData("+ note | Anna Lindqvist")]
    [InlineData("  note | Victoria Journal")]
    [InlineData("  note | April 2019")]
    public void A_plain_name_over_the_title_is_the_author_if_there_is_no_other(string row) =>
        AssertAuthors($"{row}\n\ntitle 18 | Mud in motion");

    private static FrontPages Mend(LabelledPage page) => Byline.Mend(page.Front, page.Title, DictionaryStore.Lexicon);

    private static void AssertAuthors(string rows) =>
        LabelledPage.AssertTakes(rows, page => AuthorFinder.Find(Mend(page), page.Title).SelectMany(run => run));
}
